package org.uadpspec.conformance.rules;

/**
 * What its stream knows about a message.
 *
 * @param counted whether a group SequenceNumber shows losses
 * @param breaks how often the stream has had a gap, up to and with this message
 * @param mayBeCopy whether a recent message had the same bytes, and no number tells why
 * @param copyDelay the longest that a copy has trailed its original; -1 if there was none
 */
record Standing(boolean counted, long breaks, boolean mayBeCopy, long copyDelay) {
  /** Of a message that belongs to no stream. */
  static final Standing ALONE = new Standing(false, 0, false, -1);
}
