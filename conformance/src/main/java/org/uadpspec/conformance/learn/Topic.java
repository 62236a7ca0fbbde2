package org.uadpspec.conformance.learn;

/** A part of a drafted profile that is kept only if the traffic passes with it. */
enum Topic {
  ADDRESS,
  SECURITY,
  WRITERS,
  HEADER,
  LAYOUT,
  VERSIONS,
  FIELDS,
  INTERVAL,
  KEY_FRAMES,
  KEEP_ALIVE
}
