package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.DELTA_CHANGED_ONLY;
import static org.uadpspec.spec.catalogue.Requirement.DELTA_NOT_LARGER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.rules.ObservedDataSet.Continuity;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.value.Value;

/** A delta frame holds what changed, and is sent only where it is the shorter way. */
@Checks({DELTA_CHANGED_ONLY, DELTA_NOT_LARGER})
final class Deltas implements Rule<ObservedDataSet> {
  /** The values that a subscriber holds now; null until a key frame, and after a loss. */
  private @Nullable List<Value> current;

  private boolean copied;
  private int keySize;

  /** The size of the values as of the last delta frame, which may be more than any one message. */
  int heldBytes() {
    return keySize;
  }

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    if (seen.continuity() == Continuity.BROKEN || !seen.header().valid()) {
      current = null;
    }
    DataSetMessage.Body body = seen.message().body();
    if (body instanceof DataSetMessage.Fields fields
        && seen.type() == DataSetMessageType.KEY_FRAME) {
      current = fields.values();
      copied = false;
    } else if (body instanceof DataSetMessage.Delta delta && current != null) {
      current = copied ? current : new ArrayList<>(current);
      copied = true;
      checkDelta(seen, delta.changes(), current, findings);
    }
  }

  private void checkDelta(
      ObservedDataSet seen,
      List<DataSetMessage.Change> changes,
      List<Value> values,
      Findings findings) {
    if (changes.stream().map(DataSetMessage.Change::fieldIndex).distinct().count()
        < changes.size()) {
      // That is a fault of its own, and leaves the values in doubt.
      current = null;
      return;
    }
    int deltaSize = 0;
    for (int i = 0; i < changes.size(); i++) {
      DataSetMessage.Change change = changes.get(i);
      if (change.fieldIndex() >= values.size()) {
        current = null;
        return;
      }
      deltaSize += 2 + Encoder.size(change.value());
      String path = FieldMap.field(i);
      Supplier<Evidence> unchanged =
          () ->
              seen.at(
                  path,
                  "only fields that changed",
                  "field " + change.fieldIndex() + " with the value that it had");
      if (!values.set(change.fieldIndex(), change.value()).equals(change.value())) {
        findings.pass(DELTA_CHANGED_ONLY);
      } else if (seen.continuity() == Continuity.UNBROKEN) {
        // A value may change and change back within one interval.
        findings.suspect(DELTA_CHANGED_ONLY, unchanged);
      } else {
        findings.warn(DELTA_CHANGED_ONLY, unchanged);
      }
    }
    keySize = values.stream().mapToInt(Encoder::size).sum();
    int sent = deltaSize;
    if (sent <= keySize) {
      findings.pass(DELTA_NOT_LARGER);
      return;
    }
    // A lost delta frame may have made the other fields longer.
    findings.failIf(
        seen.continuity() == Continuity.UNBROKEN || changes.size() == values.size(),
        DELTA_NOT_LARGER,
        () ->
            seen.at(
                "FieldCount",
                "a key frame, whose fields take " + keySize + " bytes",
                "a delta frame whose fields take " + sent));
  }
}
