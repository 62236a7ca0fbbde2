/** The bench on which a case meets a device: link, control, witnesses and evidence. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.bench;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
