package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.DSM_FLAGS_STABLE;

import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;

/** A writer keeps the flags that its masks decide. */
@Checks({DSM_FLAGS_STABLE})
final class WriterFlags implements Rule<ObservedDataSet> {
  private final StableFlags flags = new StableFlags(DSM_FLAGS_STABLE);

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    DataSetMessageHeader header = seen.header();
    if (!header.valid()
        || header.typeCode() > DataSetMessageType.EVENT.code()
        || seen.isHeartbeat()) {
      return;
    }
    int now = header.flags() & (DataSetMessageHeader.MEMBERS | DataSetMessageHeader.FIELD_ENCODING);
    if (flags.flap(now, seen.carrier().header().group().groupVersion(), findings)) {
      findings.fail(
          DSM_FLAGS_STABLE,
          () ->
              seen.at(
                  "DataSetFlags1",
                  "one header throughout",
                  "a change back from " + describe((int) flags.former()) + " to " + describe(now)));
    }
  }

  private static String describe(int flags) {
    return "(%s; %s)"
        .formatted(DataSetMessageHeader.of(flags).encoding(), DataSetMessageContent.names(flags));
  }
}
