/** Why a reader does not take a publisher's messages. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.match;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
