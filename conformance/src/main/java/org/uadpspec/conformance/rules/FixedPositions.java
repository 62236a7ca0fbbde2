package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.FIXED_CONSTANT;
import static org.uadpspec.spec.catalogue.Requirement.PAYLOAD_HEADERLESS_FIXED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;

/** Without a PayloadHeader, each DataSetMessage keeps its place from cycle to cycle. */
@Checks(value = PAYLOAD_HEADERLESS_FIXED, needs = "writers with their fields, and no PayloadHeader")
@Checks(value = FIXED_CONSTANT, needs = "layout: periodic-fixed")
final class FixedPositions implements Rule<ObservedMessage> {
  private final WriterGroup group;

  /** For each NetworkMessageNumber, the start of each DataSetMessage and the end of the last. */
  private final Map<Integer, int[]> layouts = new HashMap<>(2);

  private final BitSet heard = new BitSet();
  private long count;
  private boolean lossless = true;
  private boolean anyUnread;
  private @Nullable Place place;

  FixedPositions(WriterGroup group) {
    this.group = group;
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    List<DataSetMessage> messages = seen.dataSetMessages();
    if (seen.header().has(NetworkMessageHeader.PAYLOAD_HEADER)) {
      return;
    }
    if (messages.isEmpty() || seen.decoded().error() != null) {
      anyUnread = true;
      return;
    }
    int number = seen.header().group().networkMessageNumber();
    lossless &= seen.isUnbrokenSince(0);
    messages.forEach(message -> heard.set(message.dataSetWriterId()));
    if (count++ == 0) {
      place = seen.place();
    }
    int[] now = new int[messages.size() + 1];
    for (int i = 0; i < messages.size(); i++) {
      if (!messages.get(i).header().valid() || messages.get(i).statusBlock() != null) {
        // The extension leaves the size of such a message open.
        DataSetWriter writer = group.writer(messages.get(i).dataSetWriterId());
        if (writer != null && writer.monitored()) {
          return;
        }
      }
      now[i] = seen.decoded().offsetOf(i);
    }
    int last = messages.size() - 1;
    now[last + 1] = seen.mayBePadded() ? -1 : now[last] + seen.decoded().sizeOf(last);
    int[] usual = layouts.putIfAbsent(number, now);
    if (usual != null) {
      compare(seen, usual, now, findings);
    }
  }

  private void compare(ObservedMessage seen, int[] usual, int[] now, Findings findings) {
    Supplier<Evidence> evidence = () -> seen.at("", describe(usual), describe(now));
    int shared = Math.min(usual.length, now.length) - 1;
    findings.expect(
        PAYLOAD_HEADERLESS_FIXED, Arrays.equals(usual, 0, shared, now, 0, shared), evidence);
    if (group.layout() == HeaderLayout.PERIODIC_FIXED) {
      findings.expect(FIXED_CONSTANT, Arrays.equals(usual, now), evidence);
    }
  }

  private static String describe(int[] layout) {
    int end = layout[layout.length - 1];
    return "DataSetMessages at bytes "
        + Arrays.toString(Arrays.copyOf(layout, layout.length - 1))
        + (end < 0 ? "" : ", ending at " + end);
  }

  @Override
  public void finish(Ending ending, Findings findings) {
    int writers = group.writers().size();
    Place first = place;
    if (first != null
        && group.layout() == HeaderLayout.PERIODIC_FIXED
        && !anyUnread
        && count > (lossless ? 2L : 10L) * writers
        && heard.cardinality() < writers) {
      findings.fail(
          FIXED_CONSTANT,
          () ->
              first.evidence(
                  writers + " DataSetMessages in each cycle", "at most " + heard.cardinality()));
    }
  }
}
