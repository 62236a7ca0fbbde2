package org.uadpspec.conformance.learn;

import java.util.List;

/**
 * A drafted profile.
 *
 * @param remarks what its user should know, a line each
 */
public record Learnt(String yaml, List<String> remarks) {}
