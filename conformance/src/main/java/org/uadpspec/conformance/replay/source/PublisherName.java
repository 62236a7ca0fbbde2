package org.uadpspec.conformance.replay.source;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.PublisherId;

/**
 * A PublisherId as one types it: {@code 2234}, {@code press/7} or, with its type, {@code
 * UInt16:2234}.
 */
public record PublisherName(PublisherId.@Nullable Type type, String value) {
  public static PublisherName parse(String text) {
    for (PublisherId.Type type : PublisherId.Type.values()) {
      String prefix = type + ":";
      if (text.regionMatches(true, 0, prefix, 0, prefix.length())) {
        PublisherId id = typed(type, text.substring(prefix.length()));
        return new PublisherName(type, id.valueText());
      }
    }
    if (text.isEmpty()) {
      throw new IllegalArgumentException("a PublisherId is missing; write 2234 or UInt16:2234");
    }
    return new PublisherName(null, text);
  }

  public boolean matches(@Nullable PublisherId id) {
    return id != null && (type == null || type == id.type()) && id.valueText().equals(value);
  }

  /** The id. Unless it names a type, it keeps that of the old one, or takes the next that fits. */
  public PublisherId replacing(PublisherId old) {
    PublisherId.Type fitting = requireNonNullElse(type, old.type());
    while (!fits(fitting, value)) {
      fitting = PublisherId.Type.of(fitting.code() + 1);
    }
    return typed(fitting, value);
  }

  private static boolean fits(PublisherId.Type type, String value) {
    return type == PublisherId.Type.STRING
        || (value.matches("\\d{1,20}")
            && new BigInteger(value).bitLength() <= 8 * type.builtIn().width());
  }

  private static PublisherId typed(PublisherId.Type type, String value) {
    if (type == PublisherId.Type.STRING) {
      return PublisherId.of(value);
    }
    if (!fits(type, value)) {
      throw new IllegalArgumentException("'" + value + "' is no PublisherId of the type " + type);
    }
    return PublisherId.of(type, Long.parseUnsignedLong(value));
  }
}
