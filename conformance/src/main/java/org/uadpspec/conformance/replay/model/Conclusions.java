package org.uadpspec.conformance.replay.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * Passes one reader's findings on. That a value showed stands by itself; that none did counts only
 * once the reader and its witness are known to work.
 */
final class Conclusions {
  private record Miss(Requirement requirement, boolean certain, Evidence evidence) {}

  private final Findings findings;
  private final Map<Requirement, Long> kept = new EnumMap<>(Requirement.class);
  private final List<Miss> misses = new ArrayList<>();
  private long valuesTaken;

  Conclusions(Findings findings) {
    this.findings = findings;
  }

  /** The reader has shown a value that it was sent. */
  void listening() {
    valuesTaken++;
  }

  long valuesTaken() {
    return valuesTaken;
  }

  void kept(Requirement requirement) {
    kept.merge(requirement, 1L, Long::sum);
  }

  void taken(Requirement requirement, boolean proven, Evidence evidence) {
    valuesTaken++;
    findings.failIf(proven, requirement, () -> evidence);
  }

  void missed(Requirement requirement, boolean certain, Evidence evidence) {
    if (misses.stream().filter(miss -> miss.certain() == certain).count()
        < Findings.EVIDENCE_KEPT) {
      misses.add(new Miss(requirement, certain, evidence));
    }
  }

  /** Reports what was held back; {@code doubt} is how the tester itself may have lost messages. */
  void release(@Nullable String doubt) {
    kept.forEach(
        (requirement, count) ->
            LongStream.range(0, count).forEach(i -> findings.pass(requirement)));
    for (Miss miss : misses) {
      if (doubt == null) {
        findings.failIf(miss.certain(), miss.requirement(), miss::evidence);
      } else {
        findings.inconclusive(miss.requirement(), () -> miss.evidence().advising("But " + doubt));
      }
    }
  }
}
