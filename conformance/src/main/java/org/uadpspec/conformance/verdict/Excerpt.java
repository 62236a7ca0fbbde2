package org.uadpspec.conformance.verdict;

import org.uadpspec.spec.value.Bytes;

/**
 * The bytes around a field of a NetworkMessage.
 *
 * @param offset where the field starts in the message
 * @param start where {@code bytes} start in the message
 */
public record Excerpt(String field, int offset, int length, int start, Bytes bytes) {
  private static final int BEFORE = 8;
  private static final int WIDTH = 20;

  public static Excerpt of(Bytes message, String field, int offset, int length) {
    int start = offset + Math.min(length, 4) <= WIDTH ? 0 : offset - BEFORE;
    int end = Math.min(message.length(), start + WIDTH);
    return new Excerpt(field, offset, length, start, Bytes.of(message.toArray(), start, end));
  }

  /** Whether the byte at this index of {@code bytes} belongs to the field. */
  public boolean marks(int index) {
    return start + index >= offset && start + index < offset + length;
  }
}
