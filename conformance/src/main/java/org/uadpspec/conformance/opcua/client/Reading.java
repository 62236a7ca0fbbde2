package org.uadpspec.conformance.opcua.client;

import java.util.List;
import org.uadpspec.spec.configuration.PubSubState;

/**
 * The answer to one read. What it shows held at some time from {@code asked} to {@code answered}.
 */
public record Reading(long asked, long answered, List<Target> targets, List<Status> states) {
  /**
   * The value of a target variable.
   *
   * @param reader the position of its reader in the profile
   */
  public record Target(int reader, int field, String value, boolean good) {}

  /** The state of the reader at this position in the profile. */
  public record Status(int reader, PubSubState state) {}
}
