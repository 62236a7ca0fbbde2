package org.uadpspec.conformance.opcua.server;

/** The ways in which the server can be broken. The device's faults of these names describe them. */
public enum ServerFault {
  PLAIN_READER_TYPE,
  WRONG_SUPERTYPE,
  NO_WRITER_REFERENCE,
  NO_READER_REFERENCE,
  NO_STATE_VARIABLE,
  STALE_STATE_VARIABLE,
  NO_RESET_METHOD,
  GROUP_DOES_NOT_PAUSE
}
