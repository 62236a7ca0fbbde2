/** What a publisher is configured to send. A null member is not known, and is not checked. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.spec.configuration;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
