/** Drafts profiles from traffic and from configuration files. */
@NullMarked
package org.uadpspec.conformance.learn;

import org.jspecify.annotations.NullMarked;
