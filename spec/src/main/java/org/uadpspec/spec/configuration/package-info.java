/** What a publisher is configured to send. A null member is not known, and is not checked. */
@NullMarked
package org.uadpspec.spec.configuration;

import org.jspecify.annotations.NullMarked;
