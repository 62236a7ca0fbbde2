package org.uadpspec.cli;

import org.jspecify.annotations.Nullable;

/** Arguments that parse, but cannot be carried out. The message is one line. */
final class WrongCall extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongCall(@Nullable String message) {
    super(message);
  }
}
