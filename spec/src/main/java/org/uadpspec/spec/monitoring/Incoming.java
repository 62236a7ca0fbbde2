package org.uadpspec.spec.monitoring;

import java.util.List;
import java.util.Set;

/**
 * A DataSetMessage that passed the filters of a reader, as far as the extension cares.
 *
 * @param fresh false if its sequence number is repeated or older
 */
public record Incoming(boolean valid, boolean fresh, List<Status> statuses) {

  /**
   * One entry of the status block.
   *
   * @param writers the device's own writers that its ids match; empty if it is about a stranger
   */
  public record Status(ReaderState state, Set<Integer> writers) {
    public Status {
      writers = Set.copyOf(writers);
    }
  }

  public Incoming {
    statuses = List.copyOf(statuses);
  }

  /** A fresh message whose one status is about writer 0. */
  public static Incoming reporting(boolean valid, ReaderState state) {
    return new Incoming(valid, true, List.of(new Status(state, Set.of(0))));
  }
}
