package org.uadpspec.conformance.profile;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which the tester can see what one reader accepted. */
public record Witnesses(List<Echo> echoes, @Nullable Output output) {
  public static final Witnesses NONE = new Witnesses(List.of(), null);

  /** The device publishes the reader's field again, as a field of one of its writers. */
  public record Echo(int field, int dataSetWriterId, int publishedField) {}

  /**
   * The launched process prints what it takes. Each pattern's first group holds the news.
   *
   * @param value matches a line with the value of {@code field}
   * @param state matches a line with the reader's PubSubState, by name or number
   */
  public record Output(int field, @Nullable Pattern value, @Nullable Pattern state) {}
}
