package org.uadpspec.conformance.profile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A profile that cannot be used. The message is one line with the file, line and cause. */
public final class ProfileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String[] knownKeys;

  public ProfileException(String message) {
    this(message, List.of());
  }

  ProfileException(@Nullable String message, List<String> knownKeys) {
    super(message);
    this.knownKeys = knownKeys.toArray(String[]::new);
  }

  /** The message about a text that no file holds, whose lines mean nothing to a user. */
  public String withoutPlace() {
    return String.valueOf(getMessage()).replaceFirst("^profile line \\d+: ", "");
  }

  /** If the cause is an unknown key, those that its section takes. */
  List<String> knownKeys() {
    return List.of(knownKeys);
  }
}
