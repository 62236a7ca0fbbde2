/** Device profiles: what a device claims, and how to reach it. */
@NullMarked
package org.uadpspec.conformance.profile;

import org.jspecify.annotations.NullMarked;
