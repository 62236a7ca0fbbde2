package org.uadpspec.fuzz.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.Tuple.Tuple2;

/**
 * Choices among arbitraries, for generating only. At each draw, jqwik's own look their generator up
 * by a hash of all that they are built from, which took half of a campaign's time.
 */
final class Choices {
  /** What jqwik calls the generation size: the larger, the more often large values come. */
  static final int SIZE = 512;

  private Choices() {}

  static <T> Arbitrary<T> oneOf(List<Arbitrary<? extends T>> choices) {
    List<RandomGenerator<? extends T>> generators = new ArrayList<>();
    choices.forEach(choice -> generators.add(choice.generator(SIZE)));
    return among(generators);
  }

  static <T> Arbitrary<T> weighted(List<Tuple2<Integer, Arbitrary<T>>> choices) {
    List<RandomGenerator<? extends T>> generators = new ArrayList<>();
    for (Tuple2<Integer, Arbitrary<T>> choice : choices) {
      generators.addAll(Collections.nCopies(choice.get1(), choice.get2().generator(SIZE)));
    }
    return among(generators);
  }

  private static <T> Arbitrary<T> among(List<RandomGenerator<? extends T>> generators) {
    return Arbitraries.fromGenerator(
        random ->
            Shrinkable.unshrinkable(
                generators.get(random.nextInt(generators.size())).next(random).value()));
  }
}
