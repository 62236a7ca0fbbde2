package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.VER_GROUP_BUMP;
import static org.uadpspec.spec.catalogue.Requirement.VER_MAJOR_BUMP;
import static org.uadpspec.spec.catalogue.Requirement.VER_MINOR_ONLY;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.GroupHeader;

/** When the wire shows that a DataSet or its layout has changed, the versions have changed too. */
@Checks({VER_MAJOR_BUMP, VER_MINOR_ONLY, VER_GROUP_BUMP})
final class Versions implements Rule<ObservedDataSet> {
  private static final int BOTH =
      DataSetMessageHeader.MAJOR_VERSION | DataSetMessageHeader.MINOR_VERSION;

  private @Nullable DataSetMessageHeader last;
  private int lastFields;
  private long lastGroupVersion;

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    DataSetMessageHeader header = seen.header();
    if (!header.has(BOTH)
        || !header.valid()
        || seen.type() != DataSetMessageType.KEY_FRAME
        || !(seen.message().body() instanceof DataSetMessage.Fields fields)) {
      return;
    }
    GroupHeader group = seen.carrier().header().group();
    DataSetMessageHeader before = last;
    if (before != null && (before.flags() & BOTH) == (header.flags() & BOTH)) {
      checkChange(seen, before, fields.values().size(), findings);
      if (header.minorVersion() != before.minorVersion() && group.has(GroupHeader.GROUP_VERSION)) {
        findings.expect(
            VER_GROUP_BUMP,
            group.groupVersion() != lastGroupVersion,
            () ->
                seen.carrier()
                    .at(
                        "GroupHeader.GroupVersion",
                        "a new GroupVersion with a new MinorVersion",
                        "still " + group.groupVersion()));
      }
    }
    last = header;
    lastFields = fields.values().size();
    lastGroupVersion = group.groupVersion();
  }

  private void checkChange(
      ObservedDataSet seen, DataSetMessageHeader before, int fields, Findings findings) {
    DataSetMessageHeader now = seen.header();
    boolean newMajor = now.majorVersion() != before.majorVersion();
    String change = "as " + lastFields + " fields became " + fields;
    if (fields < lastFields && now.has(DataSetMessageHeader.MAJOR_VERSION)) {
      findings.expect(
          VER_MAJOR_BUMP,
          newMajor,
          () ->
              seen.at(
                  "MajorVersion", "a new MajorVersion, " + change, "still " + now.majorVersion()));
    }
    if (!now.has(DataSetMessageHeader.MINOR_VERSION)) {
      return;
    }
    if (newMajor && now.minorVersion() != now.majorVersion()) {
      // Fields may have been appended since, before the next message.
      findings.failIf(
          now.minorVersion() < now.majorVersion(),
          VER_MAJOR_BUMP,
          () ->
              seen.at(
                  "MinorVersion",
                  now.majorVersion() + ", like the new MajorVersion",
                  now.minorVersion()));
    } else if (fields > lastFields && !newMajor) {
      findings.expect(
          VER_MINOR_ONLY,
          now.minorVersion() != before.minorVersion(),
          () ->
              seen.at(
                  "MinorVersion", "a new MinorVersion, " + change, "still " + now.minorVersion()));
    }
  }
}
