package org.uadpspec.spec.monitoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The monitoring readers and monitored writers of one device, and who watches whom. */
public record Setup(List<Reader> readers, List<Writer> writers) {

  /** A reader. Only the oracle can work without knowing its toleratedLosses. */
  public record Reader(OptionalInt toleratedLosses) {
    public Reader {
      if (toleratedLosses.orElse(0) < 0) {
        throw new IllegalArgumentException(
            "toleratedLosses is negative: " + toleratedLosses.getAsInt());
      }
    }

    public static Reader tolerating(int losses) {
      return new Reader(OptionalInt.of(losses));
    }
  }

  /** A writer with one virtual reader for each of these readers, which feed them. */
  public record Writer(List<Integer> watches) {
    public Writer {
      watches = List.copyOf(watches);
    }
  }

  public Setup {
    readers = List.copyOf(readers);
    writers = List.copyOf(writers);
    for (Writer writer : writers) {
      for (int reader : writer.watches()) {
        if (reader < 0 || reader >= readers.size()) {
          throw new IllegalArgumentException(
              "a writer watches reader " + reader + ", but the device has " + readers.size());
        }
      }
    }
  }

  /** The usual device: one writer, and a reader and a virtual reader for each peer. */
  public static Setup withPeers(int peers, int toleratedLosses) {
    return new Setup(
        Collections.nCopies(peers, Reader.tolerating(toleratedLosses)),
        List.of(new Writer(IntStream.range(0, peers).boxed().toList())));
  }

  /** Every part, in the order of a cycle: readers, then writers. */
  public List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < readers.size(); i++) {
      parts.add(Part.reader(i));
    }
    for (int i = 0; i < writers.size(); i++) {
      parts.add(Part.writer(i));
    }
    return parts;
  }
}
