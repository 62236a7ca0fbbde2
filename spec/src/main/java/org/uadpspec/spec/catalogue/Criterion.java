package org.uadpspec.spec.catalogue;

import java.util.Comparator;

/** What a verdict is about: a requirement of the catalogue, or a vendor's own. */
public sealed interface Criterion permits Requirement, VendorRequirement {
  /** Orders ids as the catalogue does; those of vendors follow by name. */
  Comparator<String> ID_ORDER =
      Comparator.comparing(
              (String id) -> Requirement.byId(id).orElse(null),
              Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(Comparator.naturalOrder());

  /** The stable name used in reports, such as {@code nm-version}. */
  String id();

  /** What is required, in one or two sentences. */
  String text();

  boolean appliesTo(Edition edition);

  Level level(Edition edition);

  Basis basis(Edition edition);

  /** Where to read it. */
  String clause(Edition edition);

  /**
   * Whether a breach fails a device. If not, a breach of a requirement that applies is a warning.
   */
  boolean canFail(Edition edition);
}
