package org.uadpspec.spec.monitoring.table;

import static org.uadpspec.spec.monitoring.table.Basis.required;

import java.util.List;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.table.ImageRow.Cause;
import org.uadpspec.spec.monitoring.table.ImageRow.Effect;

/** What moves a virtual reader. */
final class VirtualReaderTable {
  static final List<ImageRow> ROWS =
      List.of(
          new ImageRow(
              "V1", Cause.OWN_STATUS, Effect.TAKE, required(Requirement.MON_VIRTUAL_READER)),
          new ImageRow(
              "V2", Cause.FOREIGN_STATUS, Effect.KEEP, required(Requirement.MON_FOREIGN_STATUS)),
          new ImageRow(
              "V3", Cause.REPEATED_STATUS, Effect.KEEP, required(Requirement.MON_REPEATED_NUMBER)),
          new ImageRow("V4", Cause.READER_WARNING, Effect.TAKE, open(Option.IMAGE_FOLLOWS)),
          new ImageRow("V5", Cause.READER_WARNING, Effect.KEEP, open(Option.IMAGE_KEPT)),
          new ImageRow("V6", Cause.READER_ERROR, Effect.TAKE, open(Option.IMAGE_FOLLOWS)),
          new ImageRow("V7", Cause.READER_ERROR, Effect.KEEP, open(Option.IMAGE_KEPT)));

  private VirtualReaderTable() {}

  private static Basis open(Option option) {
    return Basis.open(option, "6.2.6");
  }
}
