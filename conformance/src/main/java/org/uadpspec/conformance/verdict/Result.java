package org.uadpspec.conformance.verdict;

import java.util.List;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * The verdict on one requirement.
 *
 * @param count how often that verdict was reached
 * @param evidence the first few occasions, for a verdict worse than a pass
 * @param reason why it was skipped; else empty
 */
public record Result(
    Requirement requirement, Verdict verdict, long count, List<Evidence> evidence, String reason) {}
