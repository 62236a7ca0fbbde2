/** The monitoring extension's states and reference model. */
@NullMarked
package org.uadpspec.spec.monitoring;

import org.jspecify.annotations.NullMarked;
