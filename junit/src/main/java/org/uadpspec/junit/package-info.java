/**
 * The public API of uadpspec, for a stack's own tests. Every other package is internal.
 *
 * <p>Start at {@link org.uadpspec.junit.Conformance}. {@link org.uadpspec.junit.UadpAssertions} has
 * the AssertJ assertions, and {@link org.uadpspec.junit.UadpArbitraries} the jqwik arbitraries.
 */
@NullMarked
@API(status = API.Status.STABLE)
package org.uadpspec.junit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
