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
    @Nullable String obstacle) {

  /** Packets of any kind, and the messages among them that were judged. */
  public record Counts(long frames, long networkMessages, long dataSetMessages) {}

  /** The worst result. A run in which nothing passed has no evidence, and so no verdict. */
  public Verdict verdict() {
    Verdict worst = results.stream().map(Result::verdict).reduce(Verdict.SKIP, Verdict::worse);
    return obstacle != null || count(Verdict.PASS) == 0 ? worst.worse(Verdict.INCONCLUSIVE) : worst;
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
