package org.uadpspec.spec.monitoring.table;

import java.util.Optional;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;

/** Why a row exists: a requirement demands it, or it is one option of an open point. */
public record Basis(
    Mark mark, String source, Optional<Requirement> requirement, Optional<Option> option) {

  static Basis required(Requirement requirement) {
    return new Basis(
        Mark.of(requirement),
        requirement.clause(Edition.V1_04),
        Optional.of(requirement),
        Optional.empty());
  }

  /** An option, and the section of the dissertation that leaves it open. */
  static Basis open(Option option, String section) {
    return new Basis(Mark.OPEN, "Eckhardt 2021 " + section, Optional.empty(), Optional.of(option));
  }

  public boolean isOpen() {
    return mark == Mark.OPEN;
  }
}
