package org.uadpspec.spec.catalogue;

import java.util.regex.Pattern;

/** A requirement from outside the catalogue. Its id has a dot, as no id of the catalogue does. */
public record VendorRequirement(String id, Level level, String text) implements Criterion {
  private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*\\.[a-z0-9][a-z0-9.-]*");

  public VendorRequirement {
    if (!isId(id)) {
      throw new IllegalArgumentException(
          "'" + id + "' must be a prefix, a dot and a name in lower case, as in acme.one-writer");
    }
    if (text.isBlank()) {
      throw new IllegalArgumentException(id + " must say what it requires");
    }
  }

  /** Whether it has the form of a vendor's id. */
  public static boolean isId(String id) {
    return ID.matcher(id).matches();
  }

  @Override
  public boolean appliesTo(Edition edition) {
    return true;
  }

  @Override
  public Level level(Edition edition) {
    return level;
  }

  @Override
  public Basis basis(Edition edition) {
    return Basis.VENDOR;
  }

  @Override
  public String clause(Edition edition) {
    return id.substring(0, id.indexOf('.'));
  }

  @Override
  public boolean canFail(Edition edition) {
    return level != Level.SHOULD;
  }
}
