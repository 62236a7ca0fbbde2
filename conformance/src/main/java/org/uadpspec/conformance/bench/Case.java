package org.uadpspec.conformance.bench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * Marks a static method as a case. One that takes a {@link Subscriber} runs for each reader, one
 * that takes the {@link Bench} runs once. It passes by returning; its name says what must hold.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Case {
  Requirement value();

  /** Whether a faulty device may stop working. Such cases run last. */
  boolean risky() default false;

  /** Whether it needs a device that has hardly been touched. Such cases run first. */
  boolean early() default false;

  /** Whether it also runs on a monitoring reader, whose state tells what it takes. */
  boolean byState() default false;
}
