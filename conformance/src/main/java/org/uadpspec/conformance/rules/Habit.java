package org.uadpspec.conformance.rules;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * A breach that a lost frame could also explain. It proves a fault only where it is the rule: even
 * a capture that loses a third of its frames hardly ever makes it look so.
 */
final class Habit {
  private static final int WITHOUT_EXCEPTION = 6;
  private static final int WITH_EXCEPTIONS = 12;

  private long breaches;
  private long kept;
  private @Nullable Evidence example;

  void keep() {
    kept++;
  }

  void breach(Supplier<Evidence> evidence) {
    if (breaches++ == 0) {
      example = evidence.get();
    }
  }

  /** Whether the breach is too regular for losses. */
  boolean isBeyondChance() {
    return kept == 0
        ? breaches >= WITHOUT_EXCEPTION
        : breaches >= WITH_EXCEPTIONS && breaches > 2 * kept;
  }

  /** Whether it is more than a stall or two, which is enough where nothing can have been lost. */
  boolean isUsual() {
    return breaches >= 3 && breaches > kept;
  }

  boolean hasExceptions() {
    return kept > 0;
  }

  /** Fails or warns with the first breach, unless breaches are as rare as hiccups. */
  void report(boolean proven, Requirement requirement, Findings findings) {
    Evidence first = example;
    boolean hiccups = kept > 0 && (breaches < 3 || 10 * breaches <= kept);
    if (first != null && !hiccups) {
      String advice = "It happens %d of %d times".formatted(breaches, breaches + kept);
      findings.failIf(
          proven,
          requirement,
          () -> first.advising(proven ? advice : advice + ", which loss or a stall may explain"));
    }
  }
}
