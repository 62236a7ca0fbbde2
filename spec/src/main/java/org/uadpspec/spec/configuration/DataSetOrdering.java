package org.uadpspec.spec.configuration;

/** How a group orders its DataSetMessages (Part 14, 6.3.1.1.3). */
public enum DataSetOrdering {
  UNDEFINED("Undefined"),
  ASCENDING_WRITER_ID("AscendingWriterId"),
  ASCENDING_WRITER_ID_SINGLE("AscendingWriterIdSingle");

  private final String label;

  DataSetOrdering(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}
