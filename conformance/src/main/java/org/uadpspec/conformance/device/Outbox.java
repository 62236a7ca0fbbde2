package org.uadpspec.conformance.device;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.link.Sender;
import org.uadpspec.wire.link.Station;

/** Sends the device's datagrams, each at its time. */
final class Outbox {
  private record Letter(long time, long order, Bytes bytes) {}

  private final Sender sender;
  private final boolean addressed;
  private final boolean lengthForEtherType;
  private final PriorityQueue<Letter> waiting =
      new PriorityQueue<>(Comparator.comparingLong(Letter::time).thenComparingLong(Letter::order));
  private long posted;

  /** {@code addressed} is false for a device whose profile gives it nowhere to send. */
  Outbox(Sender sender, Faults faults, boolean addressed) {
    this.addressed = addressed;
    this.sender = sender;
    this.lengthForEtherType = faults.has(Fault.LENGTH_FOR_ETHERTYPE);
  }

  void post(byte[] bytes, long time, long now) {
    if (addressed) {
      waiting.add(new Letter(time, posted++, Bytes.of(bytes)));
      flush(now);
    }
  }

  long nextDue() {
    return waiting.isEmpty() ? Station.NEVER : waiting.element().time();
  }

  void flush(long now) {
    while (nextDue() <= now) {
      byte[] bytes = waiting.remove().bytes().toArray();
      if (lengthForEtherType) {
        sender.sendWithLengthField(bytes);
      } else {
        sender.send(bytes);
      }
    }
  }
}
