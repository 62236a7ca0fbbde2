package org.uadpspec.fuzz.campaign;

import java.nio.file.Path;
import java.util.Map;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * What a run of the fuzzer comes to.
 *
 * @param files the capture of the first finding under each requirement
 */
public record Outcome(Report report, Map<Requirement, Path> files) {}
