/** Why a reader does not take a publisher's messages. */
@NullMarked
package org.uadpspec.conformance.match;

import org.jspecify.annotations.NullMarked;
