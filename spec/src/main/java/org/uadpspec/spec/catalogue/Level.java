package org.uadpspec.spec.catalogue;

/** How strongly the text asks for something. */
public enum Level {
  SHALL,
  SHOULD,
  /** Given as a fact, with no modal verb. Departing from it still breaks interoperation. */
  DEFINITION
}
