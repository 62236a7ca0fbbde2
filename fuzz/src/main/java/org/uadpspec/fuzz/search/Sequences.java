package org.uadpspec.fuzz.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.value.Value;

/** Runs of messages, for faults that lie in what a reader remembers. */
final class Sequences {
  private static final int CORE_STEPS = 8;
  private static final int STRIDE = 13_107;
  private static final List<Integer> DISTANCES =
      List.of(-1, -2, 1, 100, 16_383, 16_384, 32_767, 32_768, -16_384);

  private final Parts parts;
  private final Target target;
  private final List<Draft> steps = new ArrayList<>();

  Sequences(Parts parts) {
    this.parts = parts;
    this.target = parts.target();
    int size = parts.wholeSize();
    int fields = target.fields().size();
    Draft good = target.good(Target.ORDINARY);
    steps.add(good);
    add(parts.delta(target.typedMasks(), 1));
    add(parts.bodiless(DataSetMessageType.KEEP_ALIVE));
    add(parts.bodiless(DataSetMessageType.KEY_FRAME));
    add(parts.event());
    add(parts.changed(m -> m.withHeader(h -> h.withMajorVersion(h.majorVersion() + 2))));
    add(parts.changed(m -> m.withHeader(h -> h.withValid(false))));
    steps.add(target.draft(parts.chunk(0, size / 2, size)).advancing(0));
    add(parts.chunk(size / 2, size - size / 2, size));
    add(parts.changed(m -> m.withHeader(h -> h.withMinorVersion(h.minorVersion() + 2))));
    add(parts.changed(m -> m.withHeader(h -> h.withStatus(0x8000))));
    add(parts.good().withGroup(g -> g.withGroupVersion(g.groupVersion() + 2)));
    add(parts.withFieldCount(Math.max(0, fields - 1)));
    add(parts.withFieldCount(fields + 1));
    add(parts.delta(target.typedMasks(), 0));
    add(parts.withValue(0, Value.Variant.NULL));
    add(parts.withValue(0, Value.Text.of("A")));
    add(parts.withValue(0, Value.Text.of("A".repeat(300))));
    add(parts.keyFrame(target.masks().withField(Parts.ALL_DATA_VALUE_MEMBERS)));
    add(parts.keyFrame(target.masks().withField(FieldContent.RAW_DATA.bit())));
    add(parts.several(2, i -> true));
    add(parts.metaData(0));
    add(parts.metaData(fields + 1));
    add(parts.probe(Payload.Probe.META_DATA, 1));
    steps.add(good.cut(good.length() - 1));
    steps.add(good.shifted(-1));
    steps.add(good.shifted(1000).advancing(1001));
    if (target.isSecured()) {
      EnumSet.complementOf(EnumSet.of(Draft.Seal.USUAL))
          .forEach(seal -> steps.add(good.sealed(seal)));
      add(parts.good().withSecurity(s -> s.withFlags(s.flags() | SecurityHeader.FORCE_KEY_RESET)));
      add(parts.good().withSecurity(s -> s.withTokenId(1000)));
      steps.add(good.damaged(new Draft.Damage(1, 1)));
    }
    for (ReaderState state : ReaderState.values()) {
      if (target.reader().isMonitoring() || state == ReaderState.ERROR) {
        add(parts.withStatuses(1, state.code()));
      }
    }
  }

  private void add(NetworkMessage message) {
    steps.add(target.draft(message));
  }

  /** The messages that runs are made of. */
  List<Draft> steps() {
    return steps;
  }

  /** What a reader may not expect before its first key frame. */
  List<Input> openings() {
    return Stream.of(steps.get(1), steps.get(2), steps.get(3), steps.get(8), steps.get(4))
        .map(Input::of)
        .toList();
  }

  /** A peer that starts up as far as some state, and then sends any steps. */
  List<Input> handshake(Random random) {
    Stream<Draft> start =
        IntStream.rangeClosed(
                ReaderState.WAITING.code(),
                random.nextInt(ReaderState.WAITING.code(), ReaderState.WARNING.code()))
            .boxed()
            .flatMap(
                state ->
                    Collections.nCopies(3, target.draft(parts.withStatuses(1, state))).stream());
    return Stream.concat(start, random.ints(CORE_STEPS, 0, steps.size()).mapToObj(steps::get))
        .map(Input::of)
        .toList();
  }

  /** Chunks that overlap, change their story or never end, and numbers at the edges. */
  List<Input> scenarios() {
    List<Input> inputs = new ArrayList<>();
    int size = parts.wholeSize();
    int half = size / 2;
    NetworkMessage first = parts.chunk(0, half, size);
    NetworkMessage last = parts.chunk(half, size - half, size);
    List<NetworkMessage> seconds =
        List.of(
            last,
            first,
            parts.chunk(Math.max(0, half - 1), size - half + 1, size),
            parts.chunk(1, 1, size),
            parts.chunk(half + 1L, 1, size),
            parts.chunk(half, 0, size),
            parts.chunk(half, size, size),
            parts.chunk(half, 600, half + 600L),
            parts.chunk(5000, 16, 5016),
            parts.chunk(half, size - half, 1),
            parts.chunk(0, 1, 1),
            parts.chunk(0xffff_ffffL, 2, size),
            parts.chunk(size, 1, size));
    for (NetworkMessage second : seconds) {
      inputs.add(Input.of(parts.series(List.of(first, second))));
      inputs.add(Input.of(parts.series(List.of(second, first))));
      inputs.add(Input.of(parts.series(List.of(first, second, last))));
      inputs.add(Input.of(parts.series(List.of(first, last, second))));
    }
    Draft good = steps.get(0);
    for (int distance : DISTANCES) {
      inputs.add(Input.of(good, good.shifted(distance)));
      inputs.add(Input.of(good, steps.get(1).shifted(distance)));
      inputs.add(Input.of(good, steps.get(2).shifted(distance), good));
    }
    for (int edge : List.of(0x1_0000, 0x8000)) {
      // Wherever the reader's window is, one of the strides falls into it.
      Stream<Integer> strides =
          IntStream.rangeClosed(0, 5).mapToObj(i -> edge - 2 - (5 - i) * STRIDE);
      inputs.add(
          Input.of(
              Stream.concat(strides, Stream.of(edge - 1, edge, edge + 1))
                  .map(good::absolute)
                  .toList()));
    }
    return inputs;
  }

  /** Each step over and over, and one message in ever more chunks. */
  List<Input> repeats(int count) {
    List<Input> inputs = new ArrayList<>();
    steps.forEach(step -> inputs.add(Input.of(Collections.nCopies(count, step))));
    inputs.add(Input.of(Collections.nCopies(count, target.draft(parts.chunk(0, 4, 4000)))));
    inputs.add(
        Input.of(
            parts.series(
                IntStream.range(0, count)
                    .mapToObj(i -> parts.chunk(64L * i, 64, 64L * count + 1))
                    .toList())));
    return inputs;
  }

  /** Every order of two steps, with those of the commonest first. */
  List<Input> pairs() {
    List<Input> inputs = new ArrayList<>();
    for (int later = 0; later < steps.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        inputs.add(Input.of(steps.get(earlier), steps.get(later)));
        inputs.add(Input.of(steps.get(later), steps.get(earlier)));
      }
    }
    return inputs;
  }

  /** Every order of three of the commonest steps. */
  List<Input> triples() {
    List<Draft> core = steps.subList(0, CORE_STEPS);
    return core.stream()
        .flatMap(a -> core.stream().flatMap(b -> core.stream().map(c -> Input.of(a, b, c))))
        .toList();
  }
}
