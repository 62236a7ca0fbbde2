package org.uadpspec.conformance.control;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.wire.link.Clock;

/**
 * A process that is started without a shell, and all that it starts in turn. They end together, at
 * the latest when the JVM does.
 */
final class ProcessTree {
  private static final long GRACE_MILLIS = 2000;
  private static final long CENSUS_MILLIS = 200;

  private final Offspring offspring = new Offspring();
  private final Process process;

  /** A child that outlives its parent is no descendant any more, so they are noted early. */
  private final Set<ProcessHandle> members = ConcurrentHashMap.newKeySet();

  private final Thread onExit = new Thread(this::terminate, "stop-device");

  ProcessTree(List<String> command, Path directory, String key, Redirect output) {
    List<String> resolved = new ArrayList<>(command);
    Path program = Path.of(command.get(0));
    if (program.getNameCount() > 1) {
      resolved.set(0, directory.resolve(program).toAbsolutePath().normalize().toString());
    }
    try {
      process =
          offspring
              .marking(new ProcessBuilder(resolved))
              .directory(directory.toAbsolutePath().toFile())
              .redirectErrorStream(true)
              .redirectOutput(output)
              .start();
    } catch (IOException e) {
      String cause =
          String.valueOf(requireNonNullElse(e.getCause(), e).getMessage())
              .replaceFirst("^.*error[=:] ?\\d+,? ", "");
      throw new ControlException(
          "control.%s: cannot run %s in %s: %s"
              .formatted(key, resolved.get(0), directory.toAbsolutePath(), cause));
    }
    members.add(process.toHandle());
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException shuttingDown) {
      terminate();
    }
    Thread census = new Thread(this::keepCensus, "watch-device");
    census.setDaemon(true);
    census.start();
  }

  Process process() {
    return process;
  }

  private void keepCensus() {
    try {
      // Often at first: a launcher script may start its program and leave at once.
      for (long pause = 5;
          !process.waitFor(pause, TimeUnit.MILLISECONDS);
          pause = Math.min(2 * pause, CENSUS_MILLIS)) {
        count();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void count() {
    members.removeIf(member -> !member.isAlive());
    // Each look reads the whole process table, so only those without a parent here get one.
    members.stream()
        .filter(member -> member.parent().filter(members::contains).isEmpty())
        .toList()
        .forEach(root -> root.descendants().forEach(members::add));
  }

  /** Lets go of a command that has ended. What it started, such as a daemon, stays. */
  void release() {
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already.
    }
  }

  /** Asks all to end, and kills those that have not after a short while. */
  void stop() {
    terminate();
    release();
  }

  /** Kills all without asking. */
  void kill() {
    count();
    members.forEach(ProcessHandle::destroyForcibly);
  }

  private void terminate() {
    members.addAll(offspring.find());
    count();
    members.forEach(ProcessHandle::destroy);
    awaitEnd();
    // One that ignores the request may have started others since.
    members.addAll(offspring.find());
    count();
    members.forEach(ProcessHandle::destroyForcibly);
    awaitEnd();
  }

  private void awaitEnd() {
    Clock clock = Clock.system();
    long deadline = clock.now() + GRACE_MILLIS * Durations.MILLISECOND;
    boolean interrupted = Thread.interrupted();
    while (clock.now() < deadline && members.stream().anyMatch(ProcessTree::isRunning)) {
      clock.sleepUntil(clock.now() + 2 * Durations.MILLISECOND);
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A dead orphan that nobody has reaped counts as alive, but has no command any more. */
  private static boolean isRunning(ProcessHandle member) {
    return member.isAlive()
        && (member.info().command().isPresent()
            || member.parent().equals(Optional.of(ProcessHandle.current())));
  }
}
