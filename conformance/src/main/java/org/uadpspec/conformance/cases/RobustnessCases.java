package org.uadpspec.conformance.cases;

import static java.util.Objects.requireNonNull;
import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;
import static org.uadpspec.spec.catalogue.Requirement.SUB_TRUNCATED_IGNORED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Sent;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.publishing.Sealing;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.SecurityHeader;

/** Broken messages neither reach the application nor stop the device. */
final class RobustnessCases {
  private static final int BATCH = 12;
  private static final int EXCESSIVE_NESTING = 250;

  private RobustnessCases() {}

  @Case(value = SUB_TRUNCATED_IGNORED, risky = true)
  static void ignoresAMessageCutAtAnyLength(Subscriber reader) {
    reader.bench().expectGarbage();
    Cleartext whole = reader.preview(keyFrame(""));
    int shortest = reader.isOnEthernet() ? Needs.SHORTEST_ETHERNET_PAYLOAD : 0;
    List<Stimulus> cuts = new ArrayList<>();
    boolean secured = reader.source().keyring().isSecured();
    int end = endOfOwnFields(reader, whole);
    // Ethernet fills a shorter frame with zeros, which may well make it whole again.
    IntStream.range(shortest, secured ? whole.sealedLength() : end)
        .forEach(length -> cuts.add(cut(length)));
    if (secured) {
      IntStream.range(whole.payloadOffset(), end)
          .forEach(
              length ->
                  cuts.add(
                      keyFrame("cut to " + length + " bytes and then signed")
                          .clearBytes(bytes -> Arrays.copyOf(bytes, length))));
    }
    reader.require(
        !cuts.isEmpty(), "Ethernet pads the reader's messages, so none arrives cut short");
    inBatches(cuts, reader::ignoresAll);
  }

  /** A cut in the padding, or in another reader's message, may leave all that this reader needs. */
  private static int endOfOwnFields(Subscriber reader, Cleartext whole) {
    Decoded decoded = Layouts.decodeClear(reader, whole.bytes().toArray());
    List<Integer> ids =
        decoded.message().dataSetMessages().stream().map(DataSetMessage::dataSetWriterId).toList();
    String own = FieldMap.dataSetMessage(ids.indexOf(reader.reader().writer().dataSetWriterId()));
    return decoded.fields().fields().stream()
        .filter(f -> f.path().startsWith(own) && !f.path().endsWith("Padding"))
        .mapToInt(Field::end)
        .max()
        .orElse(0);
  }

  private static Stimulus cut(int length) {
    return keyFrame("cut to " + length + " bytes")
        .wireBytes(bytes -> Arrays.copyOf(bytes, Math.min(length, bytes.length)));
  }

  @Case(value = SUB_SURVIVES, risky = true)
  static void survivesShortAndEmptyMessages(Subscriber reader) {
    reader.bench().expectGarbage();
    Cleartext whole = reader.preview(keyFrame(""));
    List<Stimulus> stimuli = new ArrayList<>();
    stimuli.add(
        keyFrame("cut to its header, with no payload")
            .clearBytes(bytes -> Arrays.copyOf(bytes, whole.payloadOffset())));
    Stimulus signed =
        keyFrame("that claims a signature, and ends 3 bytes after its header")
            .header(h -> h.withSecurity(SecurityHeader.of(SecurityHeader.SIGNED, 1, 0, 1)))
            .sealed(Sealing.NONE);
    int header = reader.preview(signed).payloadOffset();
    stimuli.add(signed.clearBytes(bytes -> Arrays.copyOf(bytes, header + 3)));
    IntStream.range(0, Math.min(whole.sealedLength(), Needs.SHORTEST_ETHERNET_PAYLOAD))
        .forEach(length -> stimuli.add(cut(length)));
    survives(reader, stimuli);
  }

  @Case(value = SUB_SURVIVES, risky = true)
  static void survivesCountsAndSizesThatAreOff(Subscriber reader) {
    reader.bench().expectGarbage();
    List<Supplier<Stimulus>> shapes = new ArrayList<>(List.of(() -> keyFrame("")));
    if (reader.hasRoomFor(2)) {
      shapes.add(
          () -> keyFrame("beside another").between(List.of(new Stimulus.Stranger(0)), List.of()));
    }
    if (reader.showsValues() && reader.masks().encoding() != FieldEncoding.RAW_DATA) {
      shapes.add(Stimulus::deltaFrame);
    }
    shapes.add(() -> keyFrame("as a single chunk").chunked(1, chunks -> chunks));
    List<Stimulus> stimuli = new ArrayList<>();
    for (Supplier<Stimulus> shape : shapes) {
      Layouts.decodeClear(reader, reader.preview(shape.get()).bytes().toArray())
          .fields()
          .fields()
          .stream()
          .filter(
              field ->
                  Set.of(Field.Kind.COUNT, Field.Kind.LENGTH, Field.Kind.POSITION)
                      .contains(field.kind()))
          .limit(BATCH)
          .forEach(
              field ->
                  wrongValues(field, reader)
                      .forEach(value -> stimuli.add(patched(shape.get(), field, value))));
    }
    if (reader.masks().encoding() != FieldEncoding.RAW_DATA
        && !reader.reader().fields().isEmpty()) {
      stimuli.add(
          keyFrame("with Variants nested " + EXCESSIVE_NESTING + " deep")
              .field(0, EncodingCases.nested(EXCESSIVE_NESTING)));
    }
    survives(reader, stimuli.stream().filter(s -> Needs.fits(reader, s)).toList());
  }

  private static List<Long> wrongValues(Field field, Subscriber reader) {
    long right = requireNonNull(field.number());
    long highest = (1L << (8 * field.length())) - 1;
    long oneOver =
        field.path().endsWith("FieldIndex") ? reader.reader().fields().size() : right + 1;
    return Stream.of(oneOver, (right - 1) & highest, 0L, highest >> 1, highest)
        .filter(value -> value != right)
        .distinct()
        .toList();
  }

  private static Stimulus patched(Stimulus shape, Field field, long value) {
    return shape
        .described("with " + field.path() + " = " + value)
        .clearBytes(
            bytes -> {
              for (int i = 0; i < field.length(); i++) {
                bytes[field.offset() + i] = (byte) (value >> (8 * i));
              }
              return bytes;
            });
  }

  private static void survives(Subscriber reader, List<Stimulus> stimuli) {
    if (reader.showsValues()) {
      inBatches(stimuli, reader::survives);
      return;
    }
    // Without a witness a crash still shows, though a reader that has gone deaf does not.
    Bench bench = reader.bench();
    reader.require(bench.control().launches(), "needs a witness in the reader that shows a value");
    for (Stimulus stimulus : stimuli) {
      Sent sent = reader.send(stimulus);
      if (bench.await(() -> bench.control().exit() != null, reader.interval())) {
        throw new CaseEnded.Failed(
            CaseEnded.Failed.Kind.BROKE_DOWN,
            reader.evidence(
                sent.frame(),
                "the device goes on after " + stimulus,
                "the process ended with " + bench.control().exit()));
      }
    }
    reader.require(
        false, "the process kept running, but it takes a witness to see that the reader did");
  }

  private static void inBatches(List<Stimulus> stimuli, Consumer<List<Stimulus>> check) {
    for (int from = 0; from < stimuli.size(); from += BATCH) {
      check.accept(stimuli.subList(from, Math.min(stimuli.size(), from + BATCH)));
    }
  }
}
