package org.uadpspec.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.decode.MessageJson;
import org.uadpspec.conformance.decode.MessageText;
import org.uadpspec.conformance.traffic.ChunkJoiner;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.traffic.UadpFinder;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.framing.Datagram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows the messages of a capture. */
@Command(
    name = "decode",
    description = "Show the UADP messages of a capture.",
    footer = {"%nExample:", "  uadpspec decode line3.pcap --device press.yaml --frame 42"})
final class DecodeCommand implements Callable<Integer> {
  /** Asking whether the reader has gone flushes the output, so it is not done for each message. */
  private static final int MESSAGES_PER_LOOK = 256;

  private enum Format {
    TEXT,
    JSONL
  }

  private final Console console;
  private final ChunkJoiner chunks = new ChunkJoiner();
  private long shown;
  private boolean done;

  @Mixin private CaptureArguments capture = new CaptureArguments();

  @Option(
      names = "--format",
      paramLabel = "text|jsonl",
      description = "Text, or one JSON object for each NetworkMessage.")
  private Format format = Format.TEXT;

  @Option(
      names = "--frame",
      paramLabel = "N",
      description = "Show just this frame, field by field beside its bytes.")
  private @Nullable Long frame;

  DecodeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, CaptureException {
    MessageJson json = new MessageJson(console.out());
    UadpFinder finder = new UadpFinder(capture.profile(), message -> show(message, json));
    try (CapturedDatagrams datagrams = capture.open(console)) {
      for (Datagram datagram = datagrams.next();
          datagram != null && !done;
          datagram = datagrams.next()) {
        finder.accept(datagram);
      }
      if (!done) {
        datagrams.notes().forEach(console::note);
      }
    }
    if (shown == 0) {
      console.complain(
          capture.name()
              + " has no UADP message"
              + (frame == null ? "" : " that ends in frame " + frame));
      return Main.NO_VERDICT;
    }
    return 0;
  }

  private void show(Message message, MessageJson json) {
    Message whole = chunks.add(message);
    if (frame != null && frame != message.datagram().frame()) {
      return;
    }
    if (format == Format.JSONL) {
      try {
        json.write(message, whole);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else {
      MessageText.summary(message, whole).forEach(console.out()::println);
      if (frame != null) {
        MessageText.fields(message.decoded()).forEach(console.out()::println);
      }
    }
    done |= (++shown % MESSAGES_PER_LOOK == 0 && console.out().checkError()) || frame != null;
  }
}
