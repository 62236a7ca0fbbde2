/** Passive rules: they judge what a publisher sent, in a capture or live, and own no clock. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.rules;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
