/** The device under the fuzzer: sending at its pace, and the oracles that watch it. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.fuzz.session;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
