package org.uadpspec.fuzz.session;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * How the device showed that something is wrong.
 *
 * @param site what sets it apart from others of its kind, such as the top of a stack trace
 * @param traced whether the site names a place in the device's code
 * @param lastWords a last line that the device printed, if it prints none like it in good health
 * @param output its last lines
 */
public record Symptom(
    Kind kind,
    Requirement requirement,
    String observed,
    String site,
    boolean traced,
    String lastWords,
    List<String> output) {

  /** The oracles. */
  public enum Kind {
    /** The process has ended, or printed a sanitizer's report. */
    CRASH,
    /** Cyclic publishing has stopped or stalled. */
    HANG,
    /** It takes no good message any more. */
    DEAF,
    /** A sequence number has begun anew. */
    RESTART,
    /** What it publishes breaks a rule. */
    CORRUPT,
    /** A witness shows a value that was to be ignored. */
    TAKEN;

    /** Whether a device that is merely slow could show it. */
    public boolean isLateness() {
      return this == HANG || this == DEAF;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The signals that a process raises by its own fault: ILL, TRAP, ABRT, BUS, FPE and SEGV. */
  private static final Pattern OWN_FAULT = Pattern.compile("signal (4|5|6|7|8|11)");

  static Symptom of(Kind kind, Requirement requirement, String observed) {
    return new Symptom(kind, requirement, observed, "", false, "", List.of());
  }

  static Symptom of(Kind kind, String observed) {
    return of(kind, Requirement.SUB_SURVIVES, observed);
  }

  Symptom with(List<String> lines) {
    return new Symptom(kind, requirement, observed, site, traced, lastWords, lines);
  }

  /** Whether nothing tells the two apart, so that one fault may have caused both. */
  public boolean resembles(Symptom other) {
    return kind == other.kind
        && requirement == other.requirement
        && site.equals(other.site)
        && (traced
            || lastWords.isEmpty()
            || other.lastWords.isEmpty()
            || Transcript.shape(lastWords).equals(Transcript.shape(other.lastWords)));
  }

  /** Whether the symptoms alone show that they are of one fault. */
  public boolean isSameFault(Symptom other) {
    return resembles(other)
        && (traced
            || kind == Kind.TAKEN
            || kind == Kind.CORRUPT
            || (!lastWords.isEmpty() && lastWords.equals(other.lastWords)));
  }

  /** Whether it proves a fault even if it never happens again. */
  public boolean isProof() {
    return kind == Kind.CRASH && (traced || OWN_FAULT.matcher(site).matches());
  }
}
