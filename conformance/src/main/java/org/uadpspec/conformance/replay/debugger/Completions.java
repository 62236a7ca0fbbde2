package org.uadpspec.conformance.replay.debugger;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.uadpspec.spec.catalogue.Requirement;

/** What may be typed next, given the names of the next message's fields. */
public record Completions(List<String> fields) {
  /** The candidates for the word that follows these. */
  public List<String> after(List<String> words) {
    if (words.isEmpty()) {
      return Command.words();
    }
    Command command = Command.find(words.get(0));
    if (command == Command.BREAK && words.size() == 2) {
      return words.get(1).equals("finding")
          ? Arrays.stream(Requirement.values()).map(Requirement::id).toList()
          : List.of();
    }
    if (command == null || words.size() > 1) {
      return List.of();
    }
    return switch (command) {
      case HELP -> Command.words();
      case SET -> fields;
      case BREAK -> Stream.concat(Stream.of("finding"), fields.stream()).toList();
      case LOOP -> List.of("off");
      case DELETE -> List.of("all");
      case ANSWERS -> List.of("on", "off");
      default -> List.of();
    };
  }

  /** Whether a file name follows these words. */
  public boolean wantsFile(List<String> words) {
    return words.size() == 1 && Command.find(words.get(0)) == Command.SAVE;
  }
}
