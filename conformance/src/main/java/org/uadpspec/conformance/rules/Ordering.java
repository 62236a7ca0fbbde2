package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.ORDER_ASCENDING;
import static org.uadpspec.spec.catalogue.Requirement.ORDER_SINGLE;

import java.util.List;
import java.util.Objects;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.configuration.DataSetOrdering;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.NetworkMessageHeader;

/** DataSetMessages stand in the configured order. */
@Checks(
    value = {ORDER_ASCENDING, ORDER_SINGLE},
    needs = "dataSetOrdering")
final class Ordering implements Rule<ObservedMessage> {
  private final WriterGroup group;
  private int lastNumber = -1;
  private int lastWriter;
  private int lastSize;
  private int lastCount;
  private long lastBreaks;

  Ordering(WriterGroup group) {
    this.group = group;
  }

  @Override
  public void check(ObservedMessage seen, Findings findings) {
    List<Integer> ids = seen.header().dataSetWriterIds();
    if (ids.isEmpty() || seen.header().has(NetworkMessageHeader.CHUNK)) {
      lastNumber = -1;
      return;
    }
    boolean single = group.dataSetOrdering() == DataSetOrdering.ASCENDING_WRITER_ID_SINGLE;
    Requirement requirement = single ? ORDER_SINGLE : ORDER_ASCENDING;
    if (single) {
      findings.expect(
          ORDER_SINGLE, ids.size() == 1, () -> seen.at("PayloadHeader.Count", 1, ids.size()));
    }
    int number = seen.header().group().networkMessageNumber();
    boolean sameCycle = number > 1 && number == lastNumber + 1 && continuesCycle(seen);
    int previous = sameCycle ? lastWriter : -1;
    for (int i = 0; i < ids.size(); i++) {
      int id = ids.get(i);
      int before = previous;
      int position = i;
      // A writer of events may have several messages in a row.
      findings.expect(
          requirement,
          id >= before,
          () ->
              seen.at(
                  "PayloadHeader.DataSetWriterIds[" + position + "]", "an id above " + before, id));
      previous = id;
    }
    if (sameCycle && !single && !seen.mayBePadded()) {
      checkFilled(seen, findings);
    }
    lastNumber = number;
    lastWriter = previous;
    lastSize =
        seen.header().has(NetworkMessageHeader.PROMOTED_FIELDS)
            ? -1
            : seen.datagram().payload().length;
    lastCount = ids.size();
    lastBreaks = seen.breaks();
  }

  /**
   * Whether it can be compared with the message before, which loss may have left of another cycle.
   */
  private boolean continuesCycle(ObservedMessage seen) {
    if (seen.isCounted()) {
      return seen.isUnbrokenSince(lastBreaks);
    }
    // Where every writer sends in every cycle, one cycle is as good as another.
    return !group.writers().isEmpty()
        && group.writers().stream().allMatch(w -> Objects.equals(w.keyFrameCount(), 1));
  }

  private void checkFilled(ObservedMessage seen, Findings findings) {
    Integer most = group.maxNetworkMessageSize();
    DataSetWriter writer = group.writer(seen.header().dataSetWriterIds().get(0));
    if (most == null
        || lastSize < 0
        || lastCount == 255
        || seen.dataSetMessages().isEmpty()
        || seen.header().has(NetworkMessageHeader.PROMOTED_FIELDS)
        || (writer != null && writer.networkMessageNumber() != 0)) {
      return;
    }
    // Its id and its size, and the size of a message that stood alone.
    int joined = lastSize + seen.decoded().sizeOf(0) + (lastCount == 1 ? 6 : 4);
    findings.expect(
        ORDER_ASCENDING,
        joined > most,
        () ->
            seen.at(
                FieldMap.dataSetMessage(0),
                "this message in the NetworkMessage before",
                "room left there: " + joined + " of " + most + " bytes with it"));
  }
}
