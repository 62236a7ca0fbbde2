/** The bench on which a case meets a device: link, control, witnesses and evidence. */
@NullMarked
package org.uadpspec.conformance.bench;

import org.jspecify.annotations.NullMarked;
