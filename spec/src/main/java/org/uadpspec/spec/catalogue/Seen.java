package org.uadpspec.spec.catalogue;

/** The least that it takes to observe a requirement. */
public enum Seen {
  /** Traffic alone. */
  CAPTURE,
  /** Traffic and the device's configuration or keys. */
  CONFIGURATION,
  /** Something must be done to the device, and a subscriber needs a witness too. */
  STIMULUS
}
