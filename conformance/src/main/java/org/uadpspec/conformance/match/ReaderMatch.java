package org.uadpspec.conformance.match;

import java.util.List;

/**
 * One reader, held against the writer that comes nearest to what it expects.
 *
 * @param writer that writer, in words
 * @param unchecked what could not be compared, and why
 */
public record ReaderMatch(
    String reader, String writer, List<Mismatch> mismatches, List<String> unchecked) {
  public boolean drops() {
    return mismatches.stream().anyMatch(Mismatch::drops);
  }
}
