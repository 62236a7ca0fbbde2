package org.uadpspec.conformance.timing;

import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Selection;

/**
 * How to measure.
 *
 * @param csv takes the raw samples, if they are wanted
 * @param noiseFloor the least floor to assume, in nanoseconds
 */
public record TimingOptions(
    Selection selection, TimingClasses classes, @Nullable Writer csv, long noiseFloor) {}
