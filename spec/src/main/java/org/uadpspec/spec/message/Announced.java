package org.uadpspec.spec.message;

import java.util.List;
import java.util.UUID;

/** The substance of a discovery announcement. */
public sealed interface Announced {
  /** One field of announced metadata. */
  record Field(String name, int builtInType, int valueRank) {}

  /** The DataSetMetaData of one writer. */
  record MetaData(
      int dataSetWriterId,
      String name,
      List<Field> fields,
      UUID dataSetClassId,
      long majorVersion,
      long minorVersion,
      long statusCode)
      implements Announced {}

  /**
   * The configuration of some writers of one group.
   *
   * @param dataSetWriterIds the writers that the announcement is about
   * @param listedWriterIds the writers whose configuration it holds
   * @param properties how many configuration properties the group and its writers carry
   */
  record WriterConfiguration(
      List<Integer> dataSetWriterIds,
      int writerGroupId,
      double publishingInterval,
      double keepAliveTime,
      List<Integer> listedWriterIds,
      int properties,
      List<Long> statusCodes)
      implements Announced {}
}
