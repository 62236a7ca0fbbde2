package org.uadpspec.conformance.verdict;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.uadpspec.spec.catalogue.Requirement;

/** Names the requirements that a rule judges. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Checks.All.class)
public @interface Checks {
  Requirement[] value();

  /** The profile keys without which they are skipped. */
  String needs() default "";

  /** Holds several. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface All {
    Checks[] value();
  }
}
