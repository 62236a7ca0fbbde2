/** What publishers were seen to send, gathered without a profile. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.survey;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
