package org.uadpspec.conformance.bench;

import java.util.Map;

/**
 * A stimulus that has gone out.
 *
 * @param shows for each field that a witness shows, what it will show if the reader takes it
 * @param sample the number from which its values derive
 */
public record Sent(
    Stimulus stimulus,
    long time,
    long frame,
    long sample,
    Map<Integer, String> shows,
    int sequenceNumber,
    long nonceNumber) {}
