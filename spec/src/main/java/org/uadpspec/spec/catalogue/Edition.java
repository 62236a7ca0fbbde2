package org.uadpspec.spec.catalogue;

/** An edition of OPC 10000-14. */
public enum Edition {
  V1_04("1.04"),
  V1_05("1.05");

  private final String label;

  Edition(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
