package org.uadpspec.fuzz.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Generation;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.message.NetworkMessage;

/** The fuzzer's strategy: the sweep, then generated inputs and changes to the most fruitful. */
public final class Search implements Strategy {
  private static final int BLOCK = 512;

  /** One input in this many is generated afresh. */
  private static final int GENERATED = 6;

  private static final int PROMOTED = 16;

  private final List<Lane> lanes = new ArrayList<>();
  private final Shard shard;
  private final Random random;
  private long turn;

  /** The search for one reader. */
  private final class Lane {
    final Target target;
    final Sequences sequences;
    final List<Supplier<@Nullable Input>> sweep;
    final Corpus corpus;
    final Novelty novelty;
    final Deque<Input> generated = new ArrayDeque<>();
    final Parts parts;
    @Nullable RandomGenerator<Input> generator;
    int position;

    Lane(Target target, List<NetworkMessage> seeds) {
      this.target = target;
      parts = new Parts(target);
      List<Draft> shapes = new ArrayList<>(Shapes.of(parts));
      shapes.addAll(1, seeds.stream().map(seed -> Seeds.adopt(target, seed)).toList());
      sequences = new Sequences(parts);
      sweep = Sweep.of(parts, shapes, sequences);
      novelty = new Novelty(target.profile().edition());
      corpus = new Corpus(target, random);
      shapes.forEach(shape -> corpus.add(Input.of(shape)));
    }

    @Nullable Input next() {
      if (position < sweep.size()) {
        return sweep.get(position++).get();
      }
      if (random.nextInt(GENERATED) != 0) {
        return corpus.mutate();
      }
      if (generated.isEmpty()) {
        // The values come from our own random numbers, so this seed decides nothing.
        Generation.run(0, this::generate);
      }
      return generated.remove();
    }

    private void generate() {
      if (generator == null) {
        generator = Generators.of(parts, sequences).generator(Choices.SIZE);
      }
      while (generated.size() < BLOCK) {
        generated.add(generator.next(random).value());
      }
    }
  }

  /** {@code seeds} are messages from captures, which join those that the profile describes. */
  public Search(List<Target> targets, List<NetworkMessage> seeds, long seed, Shard shard) {
    this.shard = shard;
    this.random = new Random(seed);
    targets.forEach(target -> lanes.add(new Lane(target, seeds)));
  }

  @Override
  public Input next() {
    while (true) {
      Lane lane = lanes.get((int) (turn++ % lanes.size()));
      Input input = lane.next();
      if (input != null && isDue(input)) {
        return input;
      }
    }
  }

  private boolean isDue(Input input) {
    Target target = lanes.get(input.reader()).target;
    for (Draft draft : input.drafts()) {
      if (!target.fits(draft)) {
        return false;
      }
    }
    return shard.owns(input);
  }

  @Override
  public List<Input> openings() {
    return lanes.stream()
        .flatMap(lane -> lane.sequences.openings().stream())
        .filter(this::isDue)
        .toList();
  }

  @Override
  public List<Input> values() {
    return lanes.stream()
        .filter(lane -> !lane.target.reader().witnesses().echoes().isEmpty())
        .flatMap(lane -> Shapes.ofTypes(lane.parts).stream())
        .map(Input::of)
        .filter(this::isDue)
        .toList();
  }

  @Override
  public List<Input> handshake() {
    List<Lane> monitoring =
        lanes.stream().filter(lane -> lane.target.reader().isMonitoring()).toList();
    return monitoring.isEmpty()
        ? List.of()
        : monitoring.get(random.nextInt(monitoring.size())).sequences.handshake(random);
  }

  @Override
  public List<Input> forbidden() {
    return lanes.stream()
        .flatMap(lane -> Forbidden.of(lane.target).stream())
        .filter(this::isDue)
        .toList();
  }

  @Override
  public void sent(Input input, List<Numbered> messages, BitSet traits) {
    Lane lane = lanes.get(input.reader());
    if (input.forbiddenBy() == null && lane.novelty.isNew(messages, traits)) {
      lane.corpus.add(input);
    }
  }

  @Override
  public void stirred(List<Input> batch) {
    // Which of them it was is not known, so a sample is kept.
    for (int i = 0; i < batch.size(); i += 1 + batch.size() / PROMOTED) {
      if (batch.get(i).forbiddenBy() == null) {
        lanes.get(batch.get(i).reader()).corpus.add(batch.get(i));
      }
    }
  }

  @Override
  public double swept() {
    return (double) lanes.stream().mapToInt(lane -> lane.position).sum()
        / lanes.stream().mapToInt(lane -> lane.sweep.size()).sum();
  }
}
