/** From a symptom to its cause: finding the culprit, shrinking it, and knowing it again. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.fuzz.triage;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
