package org.uadpspec.conformance.opcua.client;

import org.uadpspec.spec.catalogue.Requirement;

/** Where a device's address space departs from the NodeSet. */
public record Flaw(
    Requirement requirement, Weight weight, String subject, String expected, String observed) {

  /** What a flaw means for the verdict, the gravest first. */
  public enum Weight {
    BREACH,
    /** Not every stack can do better. */
    DOUBT,
    /** The tester cannot tell: what it looks for hangs on a name of ours, or on another flaw. */
    UNKNOWN
  }
}
