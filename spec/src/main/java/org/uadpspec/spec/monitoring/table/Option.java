package org.uadpspec.spec.monitoring.table;

import java.util.Locale;

/** A legal answer to an open point. */
public enum Option {
  CREATING_STAYS(OpenPoint.ERROR_WHILE_CREATING, "the writer stays in Creating"),
  CREATING_FAILS(OpenPoint.ERROR_WHILE_CREATING, "the writer moves to Error"),
  FALLBACK_IGNORED(OpenPoint.FALLBACK_WHILE_PRODUCING, "the writer keeps producing"),
  FALLBACK_FAILS(OpenPoint.FALLBACK_WHILE_PRODUCING, "the writer moves to Error"),
  IDLE_REPORTS(OpenPoint.IDLE_WRITER, "it sends status blocks, with the valid bit false"),
  IDLE_SILENT(OpenPoint.IDLE_WRITER, "it sends nothing"),
  WRITER_RESUMES(OpenPoint.STOPPED_WRITER, "it moves to Prepare"),
  WRITER_STAYS_STOPPED(OpenPoint.STOPPED_WRITER, "it stays in Stopped"),
  IMAGE_FOLLOWS(OpenPoint.STALE_IMAGE, "the virtual reader takes that state"),
  IMAGE_KEPT(OpenPoint.STALE_IMAGE, "the virtual reader keeps its last value"),
  INVALID_STEPS_BACK(OpenPoint.INVALID_WHILE_CONSUMING, "it moves to ReceivingAndReady"),
  INVALID_STAYS(
      OpenPoint.INVALID_WHILE_CONSUMING, "it stays in Consuming and leaves the data unused"),
  CONSUMING_STOPS(OpenPoint.STOP_WHILE_CONSUMING, "it moves to Stopped"),
  CONSUMING_GOES_ON(OpenPoint.STOP_WHILE_CONSUMING, "it stays in Consuming"),
  READER_RESUMES(OpenPoint.STOPPED_READER, "it moves to Prepare"),
  READER_STAYS_STOPPED(OpenPoint.STOPPED_READER, "it stays in Stopped"),
  MESSAGE_CLEARS(OpenPoint.LOSS_COUNT, "the message clears the count of lost cycles"),
  CONSUMING_CLEARS(OpenPoint.LOSS_COUNT, "only entering Consuming clears the count"),
  ONE_STEP(OpenPoint.PACE, "the device takes one transition a cycle"),
  MANY_STEPS(OpenPoint.PACE, "it takes them all, so a state may never show");

  private final OpenPoint point;
  private final String behaviour;

  Option(OpenPoint point, String behaviour) {
    this.point = point;
    this.behaviour = behaviour;
  }

  public OpenPoint point() {
    return point;
  }

  public String behaviour() {
    return behaviour;
  }

  /** Its name in the specification, such as {@code image-kept}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
