package org.uadpspec.conformance.replay.fields;

import java.util.regex.Pattern;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.value.Value;

/**
 * A field that can be named.
 *
 * @param alias its name in the profile, or a handier path; may be empty
 * @param text its value for people
 */
record Item(String path, String alias, String text, Place place) {
  private static final Pattern INDEX = Pattern.compile("\\[\\d+]");

  /** Where the value is kept. */
  sealed interface Place {}

  /** Bytes that are overwritten where they stand. */
  record InBytes(Field field) implements Place {}

  /** The PublisherId, whose type and length may change. */
  record OfPublisher() implements Place {}

  /** A field of a DataSet, or with an {@code element} of 0 or more one element of it. */
  record InDataSet(int message, int position, int element, Value bare) implements Place {}

  boolean isExactly(String name) {
    return path.equalsIgnoreCase(name) || alias.equalsIgnoreCase(name);
  }

  /** Whether the name is its path or the end of it, with or without the first index. */
  boolean answersTo(String name) {
    return endsWith(path, name)
        || endsWith(alias, name)
        || endsWith(INDEX.matcher(path).replaceFirst(""), name);
  }

  private static boolean endsWith(String path, String name) {
    int start = path.length() - name.length();
    return path.regionMatches(true, start, name, 0, name.length())
        && (start == 0 || path.charAt(start - 1) == '.');
  }
}
