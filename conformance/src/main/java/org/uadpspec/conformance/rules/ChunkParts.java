package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_CONTIGUOUS;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_EQUAL_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_LAYOUT;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_SEQUENCE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.traffic.ChunkCollector;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.codec.ChunkAssembly;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;

/** Chunks add up to one payload, without gap or overlap. */
@Checks({CHUNK_LAYOUT, CHUNK_CONTIGUOUS, CHUNK_EQUAL_SIZE, CHUNK_SEQUENCE})
final class ChunkParts {
  private static final int ENOUGH = 8;

  private final ChunkCollector collector;
  private @Nullable ChunkAssembly latest;
  private long completed;
  private long abandoned;
  private long firstBreaks = -1;

  /**
   * How many bytes each abandoned payload lacked; -1 once that has varied, as it does with loss.
   */
  private long lacking;

  private @Nullable Evidence unfinished;

  ChunkParts(ChunkCollector.Budget budget) {
    collector = new ChunkCollector(budget);
  }

  /** Judges one chunk, and returns the message that it completes, if it does. */
  @Nullable Message add(ObservedMessage seen, Payload.Chunk chunk, Findings findings) {
    if (seen.isData() && !seen.header().has(NetworkMessageHeader.PAYLOAD_HEADER)) {
      findings.fail(
          CHUNK_LAYOUT,
          () -> seen.at("UADPFlags", "a PayloadHeader that names the writer", "none"));
      return null;
    }
    findings.expect(
        CHUNK_LAYOUT,
        chunk.trailing().isAllZero() || seen.mayBePadded(),
        () ->
            seen.at(
                "Padding", "nothing behind ChunkData", chunk.trailing().length() + " more bytes"));
    ChunkCollector.Progress progress = collector.add(seen.message(), chunk);
    if (progress == null) {
      findings.inconclusive(
          CHUNK_CONTIGUOUS,
          () ->
              seen.at(
                  "TotalSize",
                  "a payload within the tester's limit of "
                      + ChunkCollector.LARGEST_PAYLOAD
                      + " bytes",
                  chunk.totalSize()));
      return null;
    }
    if (firstBreaks < 0) {
      firstBreaks = seen.breaks();
    }
    if (progress.abandoned() != null) {
      noteAbandoned(seen, progress.abandoned(), findings);
    }
    checkFit(seen, chunk, progress, findings);
    Message whole = progress.whole();
    if (whole != null) {
      checkWhole(seen, progress.assembly(), whole, findings);
    }
    return whole;
  }

  private void checkFit(
      ObservedMessage seen,
      Payload.Chunk chunk,
      ChunkCollector.Progress progress,
      Findings findings) {
    String range = "bytes " + chunk.offset() + " to " + (chunk.offset() + chunk.data().length());
    // Where messages have no numbers, a lost chunk lets the next payload meet this one.
    // So does a restart, for a payload that has been waiting.
    boolean joined = progress.assembly().equals(latest) && progress.assembly().hasStart();
    boolean mayBeNext =
        !(joined && seen.isUnbrokenSince(firstBreaks))
            && (chunk.messageSequenceNumber() == 0 || !progress.assembly().equals(latest));
    latest = progress.assembly();
    switch (progress.outcome()) {
      case OUT_OF_RANGE ->
          findings.fail(
              CHUNK_CONTIGUOUS,
              () ->
                  seen.at(
                      "ChunkOffset", "data within the TotalSize of " + chunk.totalSize(), range));
      case OVERLAPS ->
          findings.failIf(
              !mayBeNext,
              CHUNK_CONTIGUOUS,
              () -> seen.at("ChunkOffset", "bytes that no other chunk has", range));
      case OTHER_TOTAL_SIZE ->
          findings.failIf(
              !mayBeNext,
              CHUNK_LAYOUT,
              () -> seen.at("TotalSize", progress.assembly().totalSize(), chunk.totalSize()));
      case ADDED, REPEATED -> {}
    }
  }

  private void noteAbandoned(ObservedMessage seen, ChunkAssembly assembly, Findings findings) {
    // The first payload may have begun before the capture did.
    if (abandoned++ == 0 && !assembly.hasStart()) {
      return;
    }
    Evidence evidence =
        seen.at(
            "",
            "all " + assembly.totalSize() + " bytes of message " + assembly.messageSequenceNumber(),
            assembly.received() + " before later messages");
    long lacks = assembly.totalSize() - assembly.received();
    lacking = unfinished == null || lacks == lacking ? lacks : -1;
    unfinished = requireNonNullElse(unfinished, evidence);
    findings.failIf(seen.isUnbrokenSince(firstBreaks), CHUNK_CONTIGUOUS, () -> evidence);
  }

  private void checkWhole(
      ObservedMessage seen, ChunkAssembly assembly, Message whole, Findings findings) {
    completed++;
    findings.pass(CHUNK_CONTIGUOUS);
    List<Integer> sizes = assembly.innerSizes();
    findings.expect(
        CHUNK_EQUAL_SIZE,
        sizes.stream().distinct().count() <= 1,
        () ->
            seen.at(
                "",
                "one size for all but the last chunk",
                sizes.stream().distinct().limit(8).toList()));
    int own = ownNumber(whole.decoded().message().payload());
    if (own >= 0) {
      findings.expect(
          CHUNK_SEQUENCE,
          own == assembly.messageSequenceNumber(),
          () ->
              seen.at(
                  "MessageSequenceNumber",
                  own + ", the number in the payload",
                  assembly.messageSequenceNumber()));
    }
  }

  private static int ownNumber(Payload payload) {
    if (payload instanceof Payload.DataSets dataSets && !dataSets.messages().isEmpty()) {
      DataSetMessageHeader header = dataSets.messages().get(0).header();
      return header.valid() && header.has(DataSetMessageHeader.SEQUENCE_NUMBER)
          ? header.sequenceNumber()
          : -1;
    }
    return payload instanceof Payload.Announcement announcement
        ? announcement.sequenceNumber()
        : -1;
  }

  void finish(Findings findings) {
    Evidence example = unfinished;
    if (example != null && completed == 0 && lacking > 0 && abandoned >= ENOUGH) {
      findings.fail(
          CHUNK_CONTIGUOUS,
          () -> example.advising("None of " + abandoned + " payloads was complete"));
    }
    collector.clear();
  }
}
