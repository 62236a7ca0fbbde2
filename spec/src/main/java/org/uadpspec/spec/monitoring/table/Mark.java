package org.uadpspec.spec.monitoring.table;

import java.util.Locale;
import org.uadpspec.spec.catalogue.Basis;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;

/** Who stands behind a statement about the extension. */
public enum Mark {
  /** The dissertation says it. */
  STATED,
  /** The dissertation is silent, and this project decides. */
  OURS,
  /** Left to the implementer, among listed options. */
  OPEN;

  /** The mark of one of the extension's requirements. */
  public static Mark of(Requirement requirement) {
    return requirement.basis(Edition.V1_04) == Basis.STATED ? STATED : OURS;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
