package org.uadpspec.spec.monitoring.table;

import java.util.Arrays;
import java.util.List;

/** A question that the dissertation leaves open. Each has two legal answers. */
public enum OpenPoint {
  ERROR_WHILE_CREATING("A virtual reader is in Error while the writer is in Creating"),
  FALLBACK_WHILE_PRODUCING(
      "A virtual reader is in Init, Prepare, Waiting, Receiving or Stopped while the writer produces"),
  IDLE_WRITER("A writer is in Init, Prepare, Error or Stopped"),
  STOPPED_WRITER("Leave-Stopped is called on a stopped writer"),
  STALE_IMAGE("The reader that feeds a virtual reader is in Warning or Error"),
  INVALID_WHILE_CONSUMING("A reader in Consuming gets a message with the valid bit false"),
  STOP_WHILE_CONSUMING("Start-Stopped is called on a reader in Consuming"),
  STOPPED_READER("Leave-Stopped is called on a stopped reader"),
  LOSS_COUNT("A message arrives after lost cycles"),
  PACE("The conditions of several transitions in a row hold in one cycle");

  private final String situation;

  OpenPoint(String situation) {
    this.situation = situation;
  }

  public String situation() {
    return situation;
  }

  /** Its answers, the reference device's first. */
  public List<Option> options() {
    return Arrays.stream(Option.values()).filter(option -> option.point() == this).toList();
  }
}
