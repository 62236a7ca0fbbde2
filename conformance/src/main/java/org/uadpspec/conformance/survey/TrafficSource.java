package org.uadpspec.conformance.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.framing.Datagram;

/** Datagrams that can be gone through more than once. */
public interface TrafficSource {
  void forEach(Consumer<Datagram> sink) throws CaptureException;

  /** Reads a capture file anew for each pass, so that its size does not matter. */
  static TrafficSource of(Path file) {
    return sink -> {
      try (CapturedDatagrams capture = CapturedDatagrams.open(file)) {
        for (Datagram datagram = capture.next(); datagram != null; datagram = capture.next()) {
          sink.accept(datagram);
        }
      }
    };
  }

  /** Keeps what a stream or link yields until it yields null, or until its room is taken. */
  static TrafficSource keep(Supplier<@Nullable Datagram> source, Runnable whenFull) {
    int overhead = 200;
    List<Datagram> kept = new ArrayList<>();
    long room = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 4);
    for (Datagram datagram = source.get(); datagram != null; datagram = source.get()) {
      kept.add(datagram);
      room -= datagram.payload().length + overhead;
      if (room < 0) {
        whenFull.run();
        break;
      }
    }
    return kept::forEach;
  }
}
