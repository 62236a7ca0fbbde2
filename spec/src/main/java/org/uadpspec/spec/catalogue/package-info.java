/** Every requirement that a verdict can name, with its level, editions, clause and evidence. */
@NullMarked
package org.uadpspec.spec.catalogue;

import org.jspecify.annotations.NullMarked;
