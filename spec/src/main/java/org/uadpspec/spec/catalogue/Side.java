package org.uadpspec.spec.catalogue;

/** Whom a requirement binds. */
public enum Side {
  PUBLISHER,
  SUBSCRIBER,
  BOTH
}
