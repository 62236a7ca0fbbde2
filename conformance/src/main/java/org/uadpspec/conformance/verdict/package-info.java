/** Findings, and the verdicts that they add up to. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.conformance.verdict;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
