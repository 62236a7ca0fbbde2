package org.uadpspec.conformance.rules;

/**
 * How a stream ended.
 *
 * @param time until when the device was in view
 * @param live whether the tester was listening, and nobody had reason to switch a writer off
 */
record Ending(long time, boolean live) {}
