package org.uadpspec.spec.monitoring.table;

import java.util.List;

/** Something that a guard can ask for. "All" and "any" range over a writer's virtual readers. */
public enum Condition {
  APPLICATION_READY("application ready"),
  VALID("valid bit true"),
  INVALID("valid bit false"),
  LOSSES_EXCEEDED("lost cycles > toleratedLosses"),
  ALL_READY("all in ReceivingAndReady"),
  ALL_CONSUMING("all in Consuming"),
  ANY_WARNING("any in Warning"),
  ANY_ERROR("any in Error"),
  ANY_FALLEN_BACK("any in 0 to 3 or Stopped"),
  // The near misses, which only mutated tables use.
  LOSSES_REACHED("lost cycles >= toleratedLosses"),
  ALL_RECEIVING("all in Receiving or ReceivingAndReady"),
  ANY_READY("any in ReceivingAndReady"),
  ANY_CONSUMING("any in Consuming");

  private final String displayName;

  Condition(String displayName) {
    this.displayName = displayName;
  }

  public String displayName() {
    return displayName;
  }

  /** What an implementer might test by mistake in its place. */
  List<Condition> nearMisses() {
    return switch (this) {
      case LOSSES_EXCEEDED -> List.of(LOSSES_REACHED);
      case ALL_READY -> List.of(ALL_RECEIVING, ANY_READY);
      case ALL_CONSUMING -> List.of(ANY_CONSUMING);
      default -> List.of();
    };
  }
}
