package org.uadpspec.conformance.profile;

/** What a reader takes beyond key frames in its own layout: the entries of its {@code accepts}. */
public enum Claim {
  DELTA_FRAMES("deltaFrames"),
  HEARTBEATS("heartbeats"),
  CHUNKS("chunks"),
  /** It asks for metadata that it lacks. */
  DISCOVERY("discovery"),
  DATA_VALUES("dataValues"),
  STATUS_IN_VARIANT("statusInVariant"),
  DYNAMIC("dynamic"),
  PERIODIC_FIXED("periodic-fixed"),
  /** It puts late messages back in order, and so need not ignore them. */
  REORDERED("reordered"),
  /** Its configuration holds a PublisherId without a type. */
  ANY_PUBLISHER_ID_TYPE("anyPublisherIdType");

  private final String key;

  Claim(String key) {
    this.key = key;
  }

  @Override
  public String toString() {
    return key;
  }
}
