/** Bytes to messages through the parser generated from uadp.ksy, and messages to bytes. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.codec;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
