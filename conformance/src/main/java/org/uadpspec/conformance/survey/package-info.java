/** What publishers were seen to send, gathered without a profile. */
@NullMarked
package org.uadpspec.conformance.survey;

import org.jspecify.annotations.NullMarked;
