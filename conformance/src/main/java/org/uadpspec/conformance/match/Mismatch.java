package org.uadpspec.conformance.match;

/**
 * One difference between what a reader expects and what is sent.
 *
 * @param setting the reader's key in a profile, or the part of the message
 * @param drops whether it loses the reader messages for certain, rather than on some stacks
 * @param frame the first that shows it; 0 if all do
 */
public record Mismatch(String setting, boolean drops, String expected, String sent, long frame) {}
