package org.uadpspec.conformance.learn;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.spec.message.PublisherId;

/**
 * Picks one publisher by what the user typed: {@code 2234}, {@code UInt16:2234} or {@code none}.
 */
final class PublisherChoice {
  private static final int MOST_LISTED = 12;

  private PublisherChoice() {}

  /**
   * The position of the chosen id, or without a choice 0. With several it adds a remark.
   *
   * @throws ProfileException if the choice fits none of them, or more than one
   */
  static int among(
      List<@Nullable PublisherId> ids,
      @Nullable String typed,
      String source,
      List<String> remarks) {
    String all =
        ids.stream().limit(MOST_LISTED).map(PublisherChoice::spelling).collect(joining(", "))
            + (ids.size() > MOST_LISTED ? ", ..." : "");
    if (typed == null) {
      if (ids.size() > 1) {
        remarks.add(
            "%s has %d publishers: %s. This profile is of the first; --publisher ID picks another."
                .formatted(source, ids.size(), all));
      }
      return 0;
    }
    int[] fitting = IntStream.range(0, ids.size()).filter(i -> fits(ids.get(i), typed)).toArray();
    if (fitting.length != 1) {
      throw new ProfileException(
          "%s has %s publisher '%s'; choose among: %s"
              .formatted(source, fitting.length == 0 ? "no" : "more than one", typed, all));
    }
    return fitting[0];
  }

  private static String spelling(@Nullable PublisherId id) {
    return id == null ? "none" : id.type() + ":" + id.valueText();
  }

  private static boolean fits(@Nullable PublisherId id, String typed) {
    if (id == null) {
      return typed.equalsIgnoreCase("none");
    }
    String type = id.type() + ":";
    String value =
        typed.regionMatches(true, 0, type, 0, type.length())
            ? typed.substring(type.length())
            : typed;
    return value.equals(id.valueText())
        || (id.type() != PublisherId.Type.STRING
            && value.matches("(?i)0x0*" + Long.toHexString(id.number())));
  }
}
