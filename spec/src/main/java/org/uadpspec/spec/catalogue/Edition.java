package org.uadpspec.spec.catalogue;

import java.util.Optional;

/** An edition of OPC 10000-14. */
public enum Edition {
  V1_04("1.04"),
  V1_05("1.05");

  private final String label;

  Edition(String label) {
    this.label = label;
  }

  /** The edition that a profile names, such as "1.05". */
  public static Optional<Edition> byLabel(String label) {
    for (Edition edition : values()) {
      if (edition.label.equals(label)) {
        return Optional.of(edition);
      }
    }
    return Optional.empty();
  }

  public String label() {
    return label;
  }
}
