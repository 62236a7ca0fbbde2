package org.uadpspec.spec.catalogue;

/**
 * The terms of one requirement, described fluently. Unless told otherwise both editions state it.
 */
record Terms(Side side, Seen seen, boolean inV104, InEdition v104, InEdition v105) {

  /** What differs between editions. The clause stays in two parts, to join only when asked for. */
  record InEdition(Level level, Basis basis, String document, String clause) {
    InEdition resting(Basis on) {
      return new InEdition(level, on, document, clause);
    }

    InEdition at(String newDocument, String newClause) {
      return new InEdition(level, basis, newDocument, newClause);
    }
  }

  private static final String PART_14_V104 = "Part 14 v1.04";
  private static final String PART_14_V105 = "Part 14 v1.05";

  static Terms pub(Level level, Seen seen) {
    return of(Side.PUBLISHER, level, seen);
  }

  static Terms sub(Level level, Seen seen) {
    return of(Side.SUBSCRIBER, level, seen);
  }

  static Terms both(Level level, Seen seen) {
    return of(Side.BOTH, level, seen);
  }

  private static Terms of(Side side, Level level, Seen seen) {
    InEdition either = new InEdition(level, Basis.STANDARD, "", "");
    return new Terms(side, seen, true, either, either);
  }

  InEdition in(Edition edition) {
    return edition == Edition.V1_04 ? v104 : v105;
  }

  /** Its place in each edition of Part 14. */
  Terms at(String inV105, String inV104) {
    return with(v104.at(PART_14_V104, inV104), v105.at(PART_14_V105, inV105));
  }

  /** Its place in v1.05, which is cited for both editions. */
  Terms at(String inV105) {
    return cite(PART_14_V105, inV105);
  }

  /** Its place in v1.04, which is cited for both editions. */
  Terms at104(String clause) {
    return cite(PART_14_V104, clause);
  }

  /** A header layout: Annex A of v1.05, which v1.04 gained as Annex C of Amendment 6. */
  Terms layout(String inV105, String inAmendment) {
    return with(v104.at("Part 14 v1.04 Amendment 6", inAmendment), v105.at(PART_14_V105, inV105));
  }

  Terms part6(String clause) {
    return cite("Part 6", clause);
  }

  /** The extension, as this section of the dissertation states it. */
  Terms stated(String section) {
    return cite("Eckhardt 2021", section).resting(Basis.STATED);
  }

  /** The extension, as this section of our specification settles it. */
  Terms ours(String section) {
    return cite("uadpspec monitoring specification", section).resting(Basis.OURS);
  }

  /** No standard asks it: it belongs to one of our own test methods, which the manual describes. */
  Terms method(String page) {
    return cite("uadpspec manual,", page).resting(Basis.OURS);
  }

  /** New in v1.05. */
  Terms since105() {
    return new Terms(side, seen, false, v104, v105);
  }

  /** Read in v1.05 alone, so it only warns under v1.04. */
  Terms read105() {
    return with(v104.resting(Basis.UNVERIFIED), v105);
  }

  /** Read in v1.04 alone, so it only warns under v1.05. */
  Terms read104() {
    return with(v104, v105.resting(Basis.UNVERIFIED));
  }

  Terms unverified() {
    return resting(Basis.UNVERIFIED);
  }

  Terms implementations() {
    return resting(Basis.IMPLEMENTATIONS);
  }

  /** Its level in v1.04, where that differs. */
  Terms in104(Level level) {
    return with(new InEdition(level, v104.basis, v104.document, v104.clause), v105);
  }

  private Terms resting(Basis on) {
    return with(v104.resting(on), v105.resting(on));
  }

  private Terms cite(String document, String clause) {
    return with(v104.at(document, clause), v105.at(document, clause));
  }

  private Terms with(InEdition new104, InEdition new105) {
    return new Terms(side, seen, inV104, new104, new105);
  }
}
