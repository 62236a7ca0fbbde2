package org.uadpspec.conformance.control;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Finds what a command has left in the background, by a variable that only its offspring inherit.
 * It looks no further than the tester's own process group, and finds nothing without Linux's /proc.
 */
final class Offspring {
  private static final String VARIABLE = "UADPSPEC_LAUNCH";

  private final String mark = UUID.randomUUID().toString();

  ProcessBuilder marking(ProcessBuilder command) {
    command.environment().put(VARIABLE, mark);
    return command;
  }

  List<ProcessHandle> find() {
    Optional<String> own = group(ProcessHandle.current());
    return own.isEmpty()
        ? List.of()
        : ProcessHandle.allProcesses()
            .filter(process -> group(process).equals(own) && isMarked(process))
            .toList();
  }

  private boolean isMarked(ProcessHandle process) {
    return read(process, "environ").orElse("").contains(VARIABLE + "=" + mark);
  }

  /** The third field behind the program's name, which may itself hold spaces and brackets. */
  private static Optional<String> group(ProcessHandle process) {
    return read(process, "stat")
        .map(stat -> stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1))
        .filter(fields -> fields.length > 2)
        .map(fields -> fields[2]);
  }

  private static Optional<String> read(ProcessHandle process, String file) {
    try {
      return Optional.of(
          Files.readString(Path.of("/proc", Long.toString(process.pid()), file), ISO_8859_1));
    } catch (IOException goneOrNotOurs) {
      return Optional.empty();
    }
  }
}
