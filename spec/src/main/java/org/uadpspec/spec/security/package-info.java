/** Message security: the AES-CTR policies, signing and encryption. */
@NullMarked
package org.uadpspec.spec.security;

import org.jspecify.annotations.NullMarked;
