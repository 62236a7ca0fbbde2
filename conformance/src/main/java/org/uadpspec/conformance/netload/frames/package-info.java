/** The frames and datagrams that make up each kind of load. */
@NullMarked
package org.uadpspec.conformance.netload.frames;

import org.jspecify.annotations.NullMarked;
