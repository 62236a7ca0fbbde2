package org.uadpspec.spec.configuration;

import org.uadpspec.spec.message.PublisherId;

/** The standard header layouts of Part 14, Annex A. */
public enum HeaderLayout {
  PERIODIC_FIXED("periodic-fixed", 0x3f, 0x24),
  DYNAMIC("dynamic", 0x41, 0x35);

  private final String label;
  private final int networkMessageContentMask;
  private final int dataSetMessageContentMask;

  HeaderLayout(String label, int networkMessageContentMask, int dataSetMessageContentMask) {
    this.label = label;
    this.networkMessageContentMask = networkMessageContentMask;
    this.dataSetMessageContentMask = dataSetMessageContentMask;
  }

  public int networkMessageContentMask() {
    return networkMessageContentMask;
  }

  public int dataSetMessageContentMask() {
    return dataSetMessageContentMask;
  }

  public boolean allows(PublisherId.Type type) {
    return type == PublisherId.Type.UINT64
        || (this == PERIODIC_FIXED && type == PublisherId.Type.UINT16);
  }

  @Override
  public String toString() {
    return label;
  }
}
