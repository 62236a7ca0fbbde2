/** From a symptom to its cause: finding the culprit, shrinking it, and knowing it again. */
@NullMarked
package org.uadpspec.fuzz.triage;

import org.jspecify.annotations.NullMarked;
