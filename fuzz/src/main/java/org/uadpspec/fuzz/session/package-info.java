/** The device under the fuzzer: sending at its pace, and the oracles that watch it. */
@NullMarked
package org.uadpspec.fuzz.session;

import org.jspecify.annotations.NullMarked;
