package org.uadpspec.conformance.opcua;

/** The object and reference types of the monitoring extension, by the names that it states. */
public enum ModelType {
  ROOT("MonitoredPublishSubscribeType"),
  CONNECTION("MonitoredPubSubConnectionType"),
  WRITER_GROUP("MonitoredWriterGroupType"),
  READER_GROUP("MonitoringReaderGroupType"),
  WRITER("MonitoredDataSetWriterType"),
  READER("MonitoringDataSetReaderType"),
  VIRTUAL_READER("VirtualDataSetReaderType"),
  HAS_VIRTUAL_READER("HasVirtualDataSetReader"),
  UPDATES_VIRTUAL_READER("UpdatesVirtualDataSetReader");

  private final String browseName;

  ModelType(String browseName) {
    this.browseName = browseName;
  }

  public String browseName() {
    return browseName;
  }
}
