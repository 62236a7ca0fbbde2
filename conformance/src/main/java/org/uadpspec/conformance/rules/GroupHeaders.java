package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.NM_FLAGS_STABLE;
import static org.uadpspec.spec.catalogue.Requirement.NM_NUMBER_NEEDED;
import static org.uadpspec.spec.catalogue.Requirement.NM_NUMBER_ORDER;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.MaskBit;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.security.SecurityMode;

/** A group keeps its header flags, and numbers the NetworkMessages of each cycle from 1. */
@Checks({NM_NUMBER_ORDER})
@Checks(value = NM_NUMBER_NEEDED, needs = "publishingInterval")
final class GroupHeaders implements Rule<ObservedMessage> {
  /** Parts that come and go with the content of a message. */
  private static final int VARYING = NetworkMessageContent.PROMOTED_FIELDS.bit();

  private static final int ENOUGH = 8;
  private static final String NUMBER = "GroupHeader.NetworkMessageNumber";

  private final StableFlags flags = new StableFlags(NM_FLAGS_STABLE);
  private List<Integer> lastWriters = List.of();
  private int lastNumber = -1;
  private long lastTime;
  private long lastBreaks;
  private long messages;
  private long firsts;
  private long followers;
  private long pauses;
  private @Nullable Evidence unnumbered;
  private @Nullable Evidence notFirst;
  private boolean certain;

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    NetworkMessageHeader header = seen.header();
    if (header.has(NetworkMessageHeader.CHUNK | NetworkMessageHeader.ACTION_HEADER)) {
      lastNumber = -1;
      return;
    }
    int protection = header.security().flags() & SecurityMode.SIGN_AND_ENCRYPT.securityFlags();
    int content = NetworkMessageContent.of(header) & ~VARYING;
    if (flags.flap(content | protection << 16, header.group().groupVersion(), findings)) {
      findings.fail(
          NM_FLAGS_STABLE,
          () ->
              seen.at(
                  "UADPFlags",
                  "one header throughout",
                  "a change back from "
                      + describe(flags.former())
                      + " to "
                      + describe(content | protection << 16)));
    }
    boolean numbered = header.group().has(GroupHeader.NETWORK_MESSAGE_NUMBER);
    int number = numbered ? header.group().networkMessageNumber() : 0;
    if (numbered) {
      checkNumber(seen, number, findings);
    }
    if (seen.group() != null) {
      checkCycle(seen, seen.group(), numbered, number, findings);
    }
    messages++;
    lastNumber = number;
    lastTime = seen.time();
    lastBreaks = seen.breaks();
  }

  private static String describe(long flags) {
    return "("
        + MaskBit.names(NetworkMessageContent.values(), (int) flags)
        + (flags >> 16 == 0 ? "" : "; SecurityFlags " + Hex.ofByte((int) (flags >> 16)))
        + ")";
  }

  private void checkNumber(ObservedMessage seen, int number, Findings findings) {
    int previous = lastNumber;
    if (number == 0) {
      findings.fail(NM_NUMBER_ORDER, () -> seen.at(NUMBER, "a number from 1", 0));
    } else if (number == 1 || number == previous + 1) {
      firsts += number == 1 ? 1 : 0;
      findings.pass(NM_NUMBER_ORDER);
    } else if (previous > 0 && seen.isUnbrokenSince(lastBreaks) && !hasFixedNumbers(seen.group())) {
      findings.suspect(NM_NUMBER_ORDER, () -> seen.at(NUMBER, "1 or " + (previous + 1), number));
    }
    if (number > 1 && notFirst == null && seen.group() != null && !hasFixedNumbers(seen.group())) {
      notFirst = seen.at(NUMBER, "1 at the start of each cycle", number);
    }
  }

  /** A fixed number stays even in a cycle in which the messages before it have nothing to say. */
  private static boolean hasFixedNumbers(@Nullable WriterGroup group) {
    return group != null && group.writers().stream().anyMatch(w -> w.networkMessageNumber() > 1);
  }

  /** Notes messages that follow another of their cycle without saying so. */
  private void checkCycle(
      ObservedMessage seen, WriterGroup group, boolean numbered, int number, Findings findings) {
    Long interval = group.publishingInterval();
    if (interval == null || !seen.datagram().hasTime() || group.layout() == HeaderLayout.DYNAMIC) {
      return;
    }
    boolean listed = seen.header().has(NetworkMessageHeader.PAYLOAD_HEADER);
    List<Integer> writers = seen.header().dataSetWriterIds();
    boolean follows =
        lastNumber >= 0
            && seen.time() - lastTime < interval / 4
            && Collections.disjoint(writers, lastWriters);
    lastWriters = writers;
    if (!follows) {
      pauses++;
    } else if (numbered && number > 1) {
      findings.pass(NM_NUMBER_NEEDED);
    } else if (followers++ == 0) {
      certain = numbered || !listed;
      unnumbered =
          numbered
              ? seen.at(NUMBER, (lastNumber + 1) + " for the next message of a cycle", number)
              : seen.at(
                  "UADPFlags", "a NetworkMessageNumber, as a cycle takes several messages", "none");
    }
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    Evidence follower = unnumbered;
    // A publisher that catches up after a stall also sends at once, but not cycle after cycle.
    if (follower != null && followers >= ENOUGH && 3 * followers >= messages && pauses >= ENOUGH) {
      // With a PayloadHeader a reader finds its messages anyway.
      findings.failIf(certain, lastNumber > 0 ? NM_NUMBER_ORDER : NM_NUMBER_NEEDED, () -> follower);
    }
    Evidence example = notFirst;
    if (example != null && firsts == 0 && messages >= 2 * ENOUGH) {
      findings.fail(
          NM_NUMBER_ORDER,
          () -> example.advising("None of " + messages + " messages has the number 1"));
    }
  }
}
