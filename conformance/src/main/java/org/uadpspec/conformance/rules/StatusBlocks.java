package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.MON_BLOCK_LAYOUT;
import static org.uadpspec.spec.catalogue.Requirement.MON_OWN_READERS;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_COUNT;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_HEADER;
import static org.uadpspec.spec.catalogue.Requirement.MON_STATE_CODE;
import static org.uadpspec.spec.catalogue.Requirement.MON_STATUS_FLAG;

import java.util.List;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.ReaderState;

/**
 * The status block of the monitoring extension is there, is laid out right and names the readers.
 */
@Checks({MON_BLOCK_LAYOUT, MON_READER_COUNT, MON_READER_HEADER, MON_STATE_CODE})
@Checks(
    value = {MON_STATUS_FLAG, MON_OWN_READERS},
    needs = "monitored: true")
final class StatusBlocks {
  private StatusBlocks() {}

  static void check(ObservedDataSet seen, Findings findings) {
    DataSetWriter writer = seen.writer();
    List<ReaderStatus> block = seen.message().statusBlock();
    boolean monitored = writer != null && writer.monitored();
    // A slot of zeros is no message of its writer.
    if (monitored && seen.header().flags() != 0) {
      findings.expect(
          MON_STATUS_FLAG,
          seen.header().has(DataSetMessageHeader.STATUS_BLOCK),
          () -> seen.at("DataSetFlags1", "bit 6 of DataSetFlags2, and a status block", "neither"));
    }
    if (block == null || (writer != null && !monitored)) {
      return;
    }
    findings.pass(MON_BLOCK_LAYOUT);
    findings.expect(
        MON_READER_COUNT, !block.isEmpty(), () -> seen.at("ReaderCount", "at least 1", 0));
    for (int i = 0; i < block.size(); i++) {
      ReaderStatus entry = block.get(i);
      String path = "Readers[" + i + "].";
      boolean legal =
          !entry.has(ReaderStatus.RESERVED)
              && (entry.flags() & ReaderStatus.PUBLISHER_ID_TYPE) >> 3
                  <= PublisherId.Type.STRING.code();
      findings.expect(
          MON_READER_HEADER,
          legal,
          () ->
              seen.at(
                  path + "ReaderHeader",
                  "0 in bits 6-7, and a type up to 4",
                  Hex.ofByte(entry.flags())));
      findings.expect(
          MON_STATE_CODE,
          ReaderState.byCode(entry.opState()).isPresent(),
          () -> seen.at(path + "OP_State", "0 to 8", entry.opState()));
    }
    Monitoring parts = seen.carrier().profile().monitoring();
    int index = parts.writerIndex(seen.message().dataSetWriterId());
    for (int reported : index < 0 ? List.<Integer>of() : parts.writers().get(index).reports()) {
      DataSetReader reader = parts.readers().get(reported);
      findings.expect(
          MON_OWN_READERS,
          block.stream().anyMatch(reader::isMeantBy),
          () ->
              seen.at(
                  "Readers",
                  "a status for "
                      + reader.name()
                      + ", of publisher "
                      + reader.publisherId()
                      + " and writer "
                      + reader.writer().dataSetWriterId(),
                  "none"));
    }
  }
}
