package org.uadpspec.conformance.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.catalogue.Criterion;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * Collects what the checks of one run find, in bounded memory. A later pass never replaces a
 * failure, and evidence is built only for the few findings that are kept.
 */
public final class Findings {
  /** How many occasions are kept for each requirement. */
  public static final int EVIDENCE_KEPT = 5;

  /** How often a sign that chance could explain must show before it fails a device. */
  private static final int STRIKES = 3;

  private static final int NOTES_KEPT = 50;

  private static final class Tally {
    long passes;
    long suspicions;
    Verdict worst = Verdict.SKIP;
    long count;
    final List<Evidence> evidence = new ArrayList<>(0);
    @Nullable String skipped;
  }

  /** Hears of each finding that is worse than a pass, as it is made. */
  public interface Listener {
    void found(Requirement requirement, Verdict verdict, Supplier<Evidence> evidence);
  }

  private Listener listener = (requirement, verdict, evidence) -> {};
  private final Edition edition;
  private Set<Requirement> overlooked = Set.of();
  private final Tally[] tallies = new Tally[Requirement.values().length];
  private final Map<Criterion, Tally> vendorTallies = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Exhibit> exhibits = new ArrayList<>();

  public Findings(Edition edition) {
    this.edition = edition;
    for (int i = 0; i < tallies.length; i++) {
      tallies[i] = new Tally();
    }
  }

  public void listen(Listener changed) {
    listener = changed;
  }

  public Edition edition() {
    return edition;
  }

  @SuppressWarnings("EnumOrdinal") // an array, because this runs dozens of times for each message
  private Tally tally(Criterion requirement) {
    return requirement instanceof Requirement listed
        ? tallies[listed.ordinal()]
        : vendorTallies.computeIfAbsent(requirement, own -> new Tally());
  }

  public void pass(Criterion requirement) {
    tally(requirement).passes++;
  }

  /** Passes or fails. */
  public void expect(Criterion requirement, boolean holds, Supplier<Evidence> evidence) {
    if (holds) {
      pass(requirement);
    } else {
      fail(requirement, evidence);
    }
  }

  /** A breach. It only warns if the requirement is a should, or rests on weak evidence. */
  public void fail(Criterion requirement, Supplier<Evidence> evidence) {
    add(requirement, requirement.canFail(edition) ? Verdict.FAIL : Verdict.WARN, evidence);
  }

  /** A failure if the breach is proven, else a warning. */
  public void failIf(boolean proven, Criterion requirement, Supplier<Evidence> evidence) {
    if (proven) {
      fail(requirement, evidence);
    } else {
      warn(requirement, evidence);
    }
  }

  public void warn(Criterion requirement, Supplier<Evidence> evidence) {
    add(requirement, Verdict.WARN, evidence);
  }

  /** A breach that chance could explain once or twice: it warns, and fails from the third on. */
  public void suspect(Criterion requirement, Supplier<Evidence> evidence) {
    if (!overlooked.contains(requirement)) {
      failIf(++tally(requirement).suspicions >= STRIKES, requirement, evidence);
    }
  }

  public void inconclusive(Criterion requirement, Supplier<Evidence> evidence) {
    add(requirement, Verdict.INCONCLUSIVE, evidence);
  }

  /** Gives the reason to report, should nothing exercise the requirement. The first one stays. */
  public void skip(Criterion requirement, String reason) {
    Tally tally = tally(requirement);
    if (tally.skipped == null) {
      tally.skipped = reason;
    }
  }

  /**
   * Until the next call, breaches of these requirements are the tester's own doing, and dropped.
   */
  public void overlook(Set<Requirement> provoked) {
    overlooked = provoked;
  }

  /** Whether the tester is provoking breaches just now. */
  public boolean isOverlooking() {
    return !overlooked.isEmpty();
  }

  /** Something about the run that is no verdict. */
  public void note(String text) {
    if (notes.size() < NOTES_KEPT) {
      notes.add(text);
    }
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Attaches a table or a chart, in place of any earlier one with the same title. */
  public void exhibit(Exhibit exhibit) {
    exhibits.removeIf(earlier -> earlier.title().equals(exhibit.title()));
    exhibits.add(exhibit);
  }

  /** The report on these results, with the notes and exhibits that were collected. */
  public Report report(
      String device,
      String source,
      Report.Counts counts,
      List<Result> results,
      @Nullable String obstacle) {
    return new Report(device, source, edition, counts, results, notes(), obstacle)
        .withExhibits(exhibits);
  }

  /** The results of a command that judges only some requirements, and skips the rest. */
  public List<Result> resultsOf(String command, Selection selection) {
    return Arrays.stream(Requirement.values())
        .map(
            r ->
                selection.includes(r)
                    ? result(r, unjudged -> command + " did not judge it")
                    : new Result(r, Verdict.SKIP, 0, List.of(), Selection.NOT_SELECTED))
        .toList();
  }

  private void add(Criterion requirement, Verdict verdict, Supplier<Evidence> evidence) {
    if (overlooked.contains(requirement)) {
      return;
    }
    if (requirement instanceof Requirement listed && listed.appliesTo(edition)) {
      listener.found(listed, verdict, evidence);
    }
    Tally tally = tally(requirement);
    if (verdict.compareTo(tally.worst) > 0) {
      tally.worst = verdict;
      tally.count = 0;
      tally.evidence.clear();
    }
    if (verdict == tally.worst && tally.count++ < EVIDENCE_KEPT) {
      tally.evidence.add(evidence.get());
    }
  }

  /** The verdict so far; {@code unexercised} tells why a requirement may have been skipped. */
  public <R extends Criterion> Result result(R requirement, Function<R, String> unexercised) {
    Tally tally = tally(requirement);
    if (!requirement.appliesTo(edition)) {
      return new Result(requirement, Verdict.SKIP, 0, List.of(), "not part of v" + edition.label());
    }
    if (tally.worst != Verdict.SKIP) {
      return new Result(requirement, tally.worst, tally.count, List.copyOf(tally.evidence), "");
    }
    if (tally.passes > 0) {
      return new Result(requirement, Verdict.PASS, tally.passes, List.of(), "");
    }
    String reason = tally.skipped == null ? unexercised.apply(requirement) : tally.skipped;
    return new Result(requirement, Verdict.SKIP, 0, List.of(), reason);
  }
}
