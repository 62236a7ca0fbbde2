package org.uadpspec.conformance.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.catalogue.Criterion;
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
        new Run(Release.version(), null, false, false, Set.of()));
  }

  /**
   * How the run went about its work.
   *
   * @param seed what repeats its random choices, if it made any
   * @param strict whether warnings fail it
   * @param claimed the facets that the profile amounts to
   */
  public record Run(
      String toolVersion,
      @Nullable Long seed,
      boolean interrupted,
      boolean strict,
      Set<Facet> claimed) {}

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
    return withRun(
        new Run(run.toolVersion(), seed, run.interrupted(), run.strict(), run.claimed()));
  }

  /** The same findings, of a run that was stopped early: it can still fail, but cannot pass. */
  public Report asInterrupted() {
    return withRun(new Run(run.toolVersion(), run.seed(), true, run.strict(), run.claimed()));
  }

  /** The same findings, in a run that warnings fail. */
  public Report asStrict() {
    return withRun(new Run(run.toolVersion(), run.seed(), run.interrupted(), true, run.claimed()));
  }

  /** The same findings, about the facets that this profile amounts to. */
  public Report claiming(Profile profile) {
    return withRun(
        new Run(
            run.toolVersion(),
            run.seed(),
            run.interrupted(),
            run.strict(),
            Facet.claimedBy(profile)));
  }

  /** Other results, and further notes that explain them. */
  public Report withResults(List<Result> changed, List<String> moreNotes) {
    List<String> all = Stream.concat(notes.stream(), moreNotes.stream()).distinct().toList();
    return new Report(device, source, edition, counts, changed, all, obstacle, exhibits, run);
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
    Verdict worst =
        results.stream()
            .map(result -> result.weight(run.strict()))
            .reduce(Verdict.SKIP, Verdict::worse);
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

  /** How many results have this verdict and no waiver for it. */
  public long unwaived(Verdict verdict) {
    return results.stream().filter(r -> r.verdict() == verdict && !r.isWaived()).count();
  }

  public long waived() {
    return results.stream().filter(Result::isWaived).count();
  }

  /** The device's name, or for want of one the source. */
  public String subject() {
    return device.isEmpty() ? source : device;
  }

  /** How each of the standard's facets fared. */
  public List<FacetResult> facets() {
    return Arrays.stream(Facet.values()).map(facet -> FacetResult.of(facet, this)).toList();
  }

  public Result result(Criterion requirement) {
    return results.stream()
        .filter(r -> r.requirement().equals(requirement))
        .findFirst()
        .orElseThrow();
  }

  /** The requirements of the catalogue that got this verdict. */
  public List<Requirement> with(Verdict verdict) {
    return results.stream()
        .filter(r -> r.verdict() == verdict)
        .map(Result::requirement)
        .filter(Requirement.class::isInstance)
        .map(Requirement.class::cast)
        .toList();
  }
}
