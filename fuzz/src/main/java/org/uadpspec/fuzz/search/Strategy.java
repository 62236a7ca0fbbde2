package org.uadpspec.fuzz.search;

import java.util.BitSet;
import java.util.List;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Numbered;

/** Chooses the inputs of a campaign, and may learn from what became of them. */
public interface Strategy {
  /** There is always another. */
  Input next();

  /** Inputs for a device that has had no message yet. */
  default List<Input> openings() {
    return List.of();
  }

  /** Inputs whose value is to stay in the device until it has been published. */
  default List<Input> values() {
    return List.of();
  }

  /** A message a cycle that lead a monitoring reader through its states, and then astray. */
  default List<Input> handshake() {
    return List.of();
  }

  /** Inputs whose value must not show. */
  default List<Input> forbidden() {
    return List.of();
  }

  /** An input is going out, and takes this path through our parser. */
  default void sent(Input input, List<Numbered> messages, BitSet traits) {}

  /** The device did something new while it was sent these. */
  default void stirred(List<Input> batch) {}

  /** How much of its fixed part is done, from 0 to 1. */
  default double swept() {
    return 1;
  }
}
