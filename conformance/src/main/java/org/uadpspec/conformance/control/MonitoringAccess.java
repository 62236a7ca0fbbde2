package org.uadpspec.conformance.control;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;

/**
 * What a device's OPC UA server offers of the monitoring extension: its states and its methods.
 * Parts are numbered as in the profile's {@code Monitoring}. Neither method may hold up its caller,
 * who has a cycle to keep.
 */
public interface MonitoringAccess {
  /**
   * The states of all parts.
   *
   * @param asked when they were asked for; they held at some time from then until {@code answered}
   * @param virtualReaders for each writer, in the order in which it watches them
   */
  record Snapshot(
      long asked,
      long answered,
      List<ReaderState> readers,
      List<WriterState> writers,
      List<List<ReaderState>> virtualReaders) {}

  /** The newest states that are known; null before the first answer, and while none can be had. */
  @Nullable Snapshot latest();

  /** Whether {@link #call} takes this event. Disable and Enable are the standard's own methods. */
  default boolean offers(Event method) {
    return method.isCommand() && method != Event.OPERATIONAL && method != Event.NOT_OPERATIONAL;
  }

  /**
   * Calls the method for an event that it {@link #offers}.
   *
   * @return completes with true if the device accepted the call and false if it refused it, and
   *     exceptionally if the call did not reach it
   */
  CompletableFuture<Boolean> call(Part part, Event method);
}
