/** Bytes to messages through the parser generated from uadp.ksy, and messages to bytes. */
@NullMarked
package org.uadpspec.spec.codec;

import org.jspecify.annotations.NullMarked;
