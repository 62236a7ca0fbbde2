package org.uadpspec.conformance.verdict;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.uadpspec.spec.catalogue.Criterion;

/** Makes one report of several runs or shards. Nothing that failed in one passes in the whole. */
public final class Merge {

  private final List<Report> parts;
  private final boolean strict;
  private final boolean oneSource;

  private Merge(List<Report> parts) {
    this.parts = parts;
    this.strict = parts.stream().anyMatch(part -> part.run().strict());
    this.oneSource = parts.stream().map(Report::source).distinct().count() == 1;
  }

  /**
   * Merges one report or more.
   *
   * @throws IllegalArgumentException if they judge by different editions
   */
  public static Report of(List<Report> parts) {
    Report first = parts.get(0);
    for (Report part : parts) {
      if (part.edition() != first.edition()) {
        throw new IllegalArgumentException(
            "%s was judged by v%s and %s by v%s; one report holds one edition"
                .formatted(
                    first.subject(),
                    first.edition().label(),
                    part.subject(),
                    part.edition().label()));
      }
    }
    return new Merge(parts.stream().distinct().toList()).report();
  }

  private Report report() {
    String obstacles =
        parts.stream()
            .filter(part -> part.obstacle() != null)
            .map(part -> named(part, requireNonNull(part.obstacle())))
            .distinct()
            .collect(joining("\n"));
    List<Long> seeds =
        parts.stream().map(Report::seed).filter(Objects::nonNull).distinct().toList();
    Set<String> notes = new LinkedHashSet<>();
    Set<Facet> claimed = EnumSet.noneOf(Facet.class);
    for (Report part : parts) {
      part.notes().forEach(note -> notes.add(named(part, note)));
      if (seeds.size() > 1 && part.seed() != null) {
        notes.add(named(part, "A run had the seed " + part.seed() + "."));
      }
      claimed.addAll(part.run().claimed());
    }
    return new Report(
        all(Report::device),
        all(Report::source),
        parts.get(0).edition(),
        counts(),
        results(),
        List.copyOf(notes),
        obstacles.isEmpty() ? null : obstacles,
        parts.stream()
            .flatMap(part -> part.exhibits().stream().map(e -> e.titled(named(part, e.title()))))
            .distinct()
            .toList(),
        new Report.Run(
            all(part -> part.run().toolVersion()),
            seeds.size() == 1 ? seeds.get(0) : null,
            parts.stream().anyMatch(Report::interrupted),
            strict,
            claimed));
  }

  private String named(Report part, String text) {
    return oneSource ? text : part.source() + ": " + text;
  }

  private String all(Function<Report, String> name) {
    return parts.stream()
        .map(name)
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(joining(", "));
  }

  /** Shards that read the same capture count it once. */
  private Report.Counts counts() {
    return parts.stream()
        .map(part -> Map.entry(part.source(), part.counts()))
        .distinct()
        .map(Map.Entry::getValue)
        .reduce(
            new Report.Counts(0, 0, 0),
            (a, b) ->
                new Report.Counts(
                    a.frames() + b.frames(),
                    a.networkMessages() + b.networkMessages(),
                    a.dataSetMessages() + b.dataSetMessages()));
  }

  private List<Result> results() {
    Map<String, Result> merged = new TreeMap<>(Criterion.ID_ORDER);
    for (Report part : parts) {
      for (Result result : part.results()) {
        merged.merge(
            result.requirement().id(), oneSource ? result : from(part, result), this::worse);
      }
    }
    return List.copyOf(merged.values());
  }

  private static Result from(Report part, Result result) {
    List<Evidence> evidence = result.evidence().stream().map(e -> e.from(part.source())).toList();
    return new Result(
        result.requirement(),
        result.verdict(),
        result.count(),
        evidence,
        result.reason(),
        result.waiver());
  }

  private Result worse(Result a, Result b) {
    int order =
        Comparator.<Result, Verdict>comparing(result -> result.weight(strict))
            .thenComparing(Result::verdict)
            .thenComparing(result -> !result.isWaived())
            .compare(a, b);
    if (order != 0) {
      return order > 0 ? a : b;
    }
    return new Result(
        a.requirement(),
        a.verdict(),
        a.count() + b.count(),
        alternate(a.evidence(), b.evidence()),
        a.reason().equals(Selection.NOT_SELECTED) ? b.reason() : a.reason(),
        a.waiver() == null ? b.waiver() : a.waiver());
  }

  /** Leaves room for the later run's first occasion, so that it shows too. */
  private static List<Evidence> alternate(List<Evidence> earlier, List<Evidence> later) {
    Set<String> sources = new HashSet<>();
    Set<Evidence> kept = new LinkedHashSet<>();
    List<Evidence> both = Stream.concat(earlier.stream(), later.stream()).toList();
    for (Evidence evidence : both) {
      if (sources.add(evidence.source())) {
        kept.add(evidence);
      }
    }
    kept.addAll(both);
    return kept.stream().limit(Findings.EVIDENCE_KEPT).toList();
  }
}
