package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.NM_NUMBER_ORDER;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;

/** A group numbers the NetworkMessages of each cycle from 1. */
@Checks({NM_NUMBER_ORDER})
final class MessageNumbers implements Rule<ObservedMessage> {
  static final String PATH = "GroupHeader.NetworkMessageNumber";
  private static final int ENOUGH = 16;

  private int previous;
  private long lastBreaks;
  private long messages;
  private boolean anyFirst;
  private @Nullable Evidence notFirst;

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    GroupHeader header = seen.header().group();
    if (!seen.isOrdinary() || !header.has(GroupHeader.NETWORK_MESSAGE_NUMBER)) {
      // A chunk may have been the first of its cycle.
      anyFirst = true;
      previous = 0;
      return;
    }
    int number = header.networkMessageNumber();
    int next = previous + 1;
    if (number == 0) {
      findings.fail(NM_NUMBER_ORDER, () -> seen.at(PATH, "a number from 1", 0));
    } else if (number == 1 || number == next) {
      findings.pass(NM_NUMBER_ORDER);
    } else if (previous > 0 && seen.isUnbrokenSince(lastBreaks) && !hasFixedNumbers(seen.group())) {
      findings.suspect(NM_NUMBER_ORDER, () -> seen.at(PATH, "1 or " + next, number));
    }
    if (messages++ == 0 && number > 1 && seen.group() != null && !hasFixedNumbers(seen.group())) {
      notFirst = seen.at(PATH, "1 at the start of each cycle", number);
    }
    anyFirst |= number == 1;
    previous = number;
    lastBreaks = seen.breaks();
  }

  /** A fixed number stays even in a cycle in which the messages before it have nothing to say. */
  private static boolean hasFixedNumbers(@Nullable WriterGroup group) {
    return group != null && group.writers().stream().anyMatch(w -> w.networkMessageNumber() > 1);
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    Evidence example = notFirst;
    if (example != null && !anyFirst && messages >= ENOUGH) {
      findings.fail(
          NM_NUMBER_ORDER,
          () -> example.advising("None of " + messages + " messages has the number 1"));
    }
  }
}
