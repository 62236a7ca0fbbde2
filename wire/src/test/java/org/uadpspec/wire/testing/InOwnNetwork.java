package org.uadpspec.wire.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test method in a JVM of its own, inside a new network namespace with no way out. That has
 * loopback, a veth pair and no multicast route. The child calls only the class's constructor and
 * the method, whose parameters, if any, are temporary directories.
 */
@Target({ElementType.METHOD, ElementType.TYPE})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(NetworkNamespace.class)
public @interface InOwnNetwork {
  /** One end of the pair: 02-00-00-00-00-01, 192.0.2.1/24 and 2001:db8::1/64. */
  String NEAR = "near";

  /** The other end: 02-00-00-00-00-02, 192.0.2.2/24 and 2001:db8::2/64. */
  String FAR = "far";

  /** Whether the test uses opc.eth. */
  boolean needsLibpcap() default false;
}
