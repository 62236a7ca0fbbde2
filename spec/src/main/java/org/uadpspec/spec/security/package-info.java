/** Message security: the AES-CTR policies, signing and encryption. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.security;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
