package org.uadpspec.conformance.device;

import static org.uadpspec.spec.catalogue.Requirement.LOAD_CYCLE;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_NO_RESTART;
import static org.uadpspec.spec.catalogue.Requirement.LOAD_RECOVERY;
import static org.uadpspec.spec.catalogue.Requirement.TIMING_PERIOD;

import java.util.Locale;
import org.uadpspec.spec.catalogue.Requirement;

/** A fault that shows only under load, or over time. */
public enum LoadFault implements Defect {
  DWELLS_ON_FOREIGN(LOAD_CYCLE, "each message that is not its own holds the device up for 1 ms"),
  LEAKS_CHUNKS(LOAD_NO_RESTART, "chunks that never complete are kept, and 500 exhaust its memory"),
  RESTARTS_UNDER_OVERLOAD(LOAD_NO_RESTART, "above 12,000 datagrams a second it restarts"),
  NEVER_RECOVERS(LOAD_RECOVERY, "above 12,000 datagrams a second it stops for good"),
  DRIFTS(TIMING_PERIOD, "each cycle is longer than the one before, until it is 20 % too long");

  private final Requirement requirement;
  private final String description;

  LoadFault(Requirement requirement, String description) {
    this.requirement = requirement;
    this.description = description;
  }

  @Override
  public Requirement requirement() {
    return requirement;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String command() {
    return this == DRIFTS ? "timing" : "netload";
  }

  /** Its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
