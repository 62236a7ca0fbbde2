package org.uadpspec.junit;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.catalogue.VendorRequirement;

/**
 * A requirement of your own with the code that judges it, for {@link Conformance#with}. It is
 * selected, waived, tested and reported as those of the catalogue are.
 *
 * <p>Its id is a prefix of yours, a dot and a name, in lower case: {@code acme.one-writer}. No id
 * of the catalogue has a dot, so none will ever clash with it.
 *
 * <p>The code holds by returning, and finds a breach by throwing an {@link AssertionError}, as the
 * assertions of AssertJ and JUnit do. A failed JUnit assumption means that it does not apply. Any
 * other exception is a bug in the check, and ends the run.
 */
public final class VendorCheck {
  /** What a breach comes to. */
  public enum Level {
    /** It fails. */
    SHALL,
    /** It warns. */
    SHOULD
  }

  final VendorRequirement requirement;
  final @Nullable Consumer<UadpMessage> rule;
  final @Nullable Consumer<Tester> script;

  private VendorCheck(
      String id,
      Level level,
      String title,
      @Nullable Consumer<UadpMessage> rule,
      @Nullable Consumer<Tester> script) {
    this.requirement =
        new VendorRequirement(id, org.uadpspec.spec.catalogue.Level.valueOf(level.name()), title);
    this.rule = rule;
    this.script = script;
  }

  /**
   * A passive rule. It is given each of the device's messages that can be parsed, in order, from a
   * capture as from a running device. If it applies to none, it is skipped.
   *
   * @param title what is required, in a sentence
   * @throws IllegalArgumentException if the id has not the form above, or the title is blank
   */
  public static VendorCheck rule(String id, Level level, String title, Consumer<UadpMessage> rule) {
    return new VendorCheck(id, level, title, rule, null);
  }

  /**
   * An active case. It runs once for each of the device's readers, or once if there is none, and is
   * skipped for a capture. A failure counts only if it repeats, so the code may run several times.
   *
   * @param title what is required, in a sentence
   * @throws IllegalArgumentException if the id has not the form above, or the title is blank
   */
  public static VendorCheck activeCase(
      String id, Level level, String title, Consumer<Tester> script) {
    return new VendorCheck(id, level, title, null, script);
  }
}
