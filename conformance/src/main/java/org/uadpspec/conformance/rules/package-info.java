/** Passive rules: they judge what a publisher sent, in a capture or live, and own no clock. */
@NullMarked
package org.uadpspec.conformance.rules;

import org.jspecify.annotations.NullMarked;
