package org.uadpspec.conformance.match;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.uadpspec.conformance.survey.Sightings;

/** Collects the mismatches of one comparison. */
final class Differences {
  final List<Mismatch> found = new ArrayList<>();
  final List<String> unchecked = new ArrayList<>();

  void add(String setting, boolean drops, Object expected, Object sent) {
    found.add(new Mismatch(setting, drops, expected.toString(), sent.toString(), 0));
  }

  /** Adds one for the first value that the reader does not take. */
  <T> void expect(
      String setting,
      boolean drops,
      Object expected,
      Sightings<T> seen,
      Predicate<T> taken,
      Function<T, Object> words) {
    List<T> values = seen.values();
    if (seen.hasMore() && values.stream().allMatch(taken)) {
      unchecked.add(setting + " beyond its first " + values.size() + " values");
    }
    values.stream()
        .filter(taken.negate())
        .findFirst()
        .ifPresent(
            value ->
                found.add(
                    new Mismatch(
                        setting,
                        drops,
                        expected.toString(),
                        words.apply(value)
                            + (values.stream().anyMatch(taken) ? ", in some messages" : ""),
                        seen.firstFrame(value))));
  }

  /** Adds one that drops if any value is not the expected one. */
  <T> void expectSame(String setting, T expected, Sightings<T> seen) {
    expect(setting, true, expected, seen, expected::equals, value -> value);
  }
}
