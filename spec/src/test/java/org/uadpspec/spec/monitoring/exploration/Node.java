package org.uadpspec.spec.monitoring.exploration;

import java.util.List;
import java.util.Set;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.machine.DeviceState;

/**
 * One device in an exploration, with what an observer knows of its past.
 *
 * @param toldReady a bit for each peer that has reported ReceivingAndReady since the writer started
 * @param lostInARow for each reader, how many cycles in a row were really lost; kept only in the
 *     small networks that have an operator
 * @param slips what the step that led here did wrong
 */
public record Node(DeviceState device, int toldReady, List<Integer> lostInARow, Set<Slip> slips) {

  /** A step that breaks a safety property. */
  public enum Slip {
    PRODUCED_UNTOLD,
    PRODUCED_ON_DEAD_LINK,
    LEFT_ERROR,
    FAILED_WITHIN_TOLERANCE
  }

  WriterState writer() {
    return device.writer(0);
  }

  boolean produces() {
    return Output.DATA.isLegalIn(writer());
  }

  boolean anyReaderIn(ReaderState state) {
    return device.readers().stream().anyMatch(reader -> reader.state() == state);
  }

  boolean failed() {
    return writer() == WriterState.ERROR || anyReaderIn(ReaderState.ERROR);
  }

  /** Started, with its application ready, and with nothing stopped or in Error. */
  boolean willing() {
    return !Output.SILENT.isLegalIn(writer())
        && device.readers().stream()
            .allMatch(
                reader ->
                    reader.ready()
                        && (reader.state() == ReaderState.WAITING
                            || reader.state().expectsMessages()));
  }

  /** Its writer and then its readers, for a trace. */
  public String describe() {
    return writer().displayName()
        + " / "
        + String.join(
            ", ", device.readers().stream().map(reader -> reader.state().displayName()).toList());
  }
}
