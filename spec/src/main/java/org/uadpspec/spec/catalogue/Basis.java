package org.uadpspec.spec.catalogue;

/** What our knowledge of a requirement rests on. */
public enum Basis {
  /** The text of the standard, or something without which no two devices could interoperate. */
  STANDARD,
  /** The behaviour of other stacks alone. */
  IMPLEMENTATIONS,
  /** Not read in this edition's text. */
  UNVERIFIED,
  /** The dissertation that proposes the monitoring extension says it. */
  STATED,
  /** The sources are silent, and this project's specification or test method decides. */
  OURS,
  /** A vendor asks for it, in a check of its own. */
  VENDOR
}
