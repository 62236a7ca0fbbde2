package org.uadpspec.spec.configuration;

import java.util.Arrays;
import java.util.Optional;

/** The state of a PubSub component, in the order of its values (Part 14, 6.2.1). */
public enum PubSubState {
  DISABLED("Disabled"),
  PAUSED("Paused"),
  OPERATIONAL("Operational"),
  ERROR("Error"),
  PRE_OPERATIONAL("PreOperational");

  private final String label;

  PubSubState(String label) {
    this.label = label;
  }

  /** The state with this name, in any letter case, or with this value. */
  public static Optional<PubSubState> parse(String text) {
    String name = text.strip().replaceAll("[-_]", "");
    return Arrays.stream(values())
        .filter(
            state ->
                state.label.equalsIgnoreCase(name) || Integer.toString(state.code()).equals(name))
        .findFirst();
  }

  @SuppressWarnings("EnumOrdinal") // the constants are declared in the order of their values
  public int code() {
    return ordinal();
  }

  @Override
  public String toString() {
    return label;
  }
}
