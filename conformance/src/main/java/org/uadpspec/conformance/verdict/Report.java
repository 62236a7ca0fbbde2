package org.uadpspec.conformance.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * The outcome of one run.
 *
 * @param device the profile's name; empty without a profile
 * @param source the capture, or the address that was tested
 * @param obstacle why there is no verdict, if something kept the run from judging
 */
public record Report(
    String device,
    String source,
    Edition edition,
    Counts counts,
    List<Result> results,
    List<String> notes,
    @Nullable String obstacle,
    List<Exhibit> exhibits,
    Run run) {

  /** A report of this release on a run that came to its end, without seed or exhibits. */
  public Report(
      String device,
      String source,
      Edition edition,
      Counts counts,
      List<Result> results,
      List<String> notes,
      @Nullable String obstacle) {
    this(
        device,
        source,
        edition,
        counts,
        results,
        notes,
        obstacle,
        List.of(),
        new Run(Release.version(), null, false, false));
  }

  /**
   * How the run went about its work.
   *
   * @param seed what repeats its random choices, if it made any
   * @param strict whether warnings fail it
   */
  public record Run(String toolVersion, @Nullable Long seed, boolean interrupted, boolean strict) {}

  /** Packets of any kind, and the messages among them that were judged. */
  public record Counts(long frames, long networkMessages, long dataSetMessages) {}

  /** What stands in for a run's report until the run has one. */
  public static Report unfinished(String device, String source, Edition edition) {
    return new Report(
            device,
            source,
            edition,
            new Counts(0, 0, 0),
            List.of(),
            List.of(),
            "It saved no results: it was killed, met an error, or is still going.")
        .asInterrupted();
  }

  public @Nullable Long seed() {
    return run.seed();
  }

  public boolean interrupted() {
    return run.interrupted();
  }

  public Report withSeed(long seed) {
    return withRun(new Run(run.toolVersion(), seed, run.interrupted(), run.strict()));
  }

  /** The same findings, of a run that was stopped early: it can still fail, but cannot pass. */
  public Report asInterrupted() {
    return withRun(new Run(run.toolVersion(), run.seed(), true, run.strict()));
  }

  private Report withRun(Run other) {
    return new Report(device, source, edition, counts, results, notes, obstacle, exhibits, other);
  }

  public Report withExhibits(List<Exhibit> shown) {
    return new Report(
        device, source, edition, counts, results, notes, obstacle, List.copyOf(shown), run);
  }

  /**
   * What keeps the run as a whole from passing, whatever its results are; empty if nothing does.
   */
  public String whyNoVerdict() {
    if (interrupted()) {
      return "The run was interrupted." + (obstacle == null ? "" : " " + obstacle);
    }
    if (obstacle != null) {
      return obstacle;
    }
    return count(Verdict.PASS) == 0 ? "No requirement passed." : "";
  }

  /** The worst result. A run in which nothing passed has no evidence, and so no verdict. */
  public Verdict verdict() {
    Verdict worst = results.stream().map(Result::verdict).reduce(Verdict.SKIP, Verdict::worse);
    return whyNoVerdict().isEmpty() ? worst : worst.worse(Verdict.INCONCLUSIVE);
  }

  public int exitCode() {
    return switch (verdict()) {
      case PASS, WARN -> 0;
      case FAIL -> 1;
      case SKIP, INCONCLUSIVE -> 3;
    };
  }

  public long count(Verdict verdict) {
    return results.stream().filter(result -> result.verdict() == verdict).count();
  }

  public Result result(Requirement requirement) {
    return results.stream().filter(r -> r.requirement() == requirement).findFirst().orElseThrow();
  }

  /** The requirements that got this verdict. */
  public List<Requirement> with(Verdict verdict) {
    return results.stream().filter(r -> r.verdict() == verdict).map(Result::requirement).toList();
  }
}
