package org.uadpspec.spec.monitoring;

/** What a writer sends in a cycle. */
public enum Output {
  SILENT("no message"),
  /** A message whose valid bit is false. */
  STATUS_ONLY("valid bit false"),
  /** A message whose valid bit is true. */
  DATA("valid bit true");

  private final String displayName;

  Output(String displayName) {
    this.displayName = displayName;
  }

  public String displayName() {
    return displayName;
  }

  /** Whether a writer in this state may send it. */
  public boolean isLegalIn(WriterState state) {
    return switch (state) {
      case PRODUCING, PRODUCING_WITH_WARNING -> this == DATA;
      case CREATING -> this == STATUS_ONLY;
      case INIT, PREPARE, ERROR, STOPPED -> this != DATA;
    };
  }
}
