package org.uadpspec.conformance.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.uadpspec.conformance.profile.Control;

/** A device that runs by itself, which a command or a person may be able to restart. */
final class RunningDevice implements DeviceControl {
  private static final long LONGEST_RESTART_SECONDS = 300;
  private static final int QUOTED_BYTES = 2000;

  private final Control control;
  private final Predicate<String> operator;
  private boolean operatorGone;
  private boolean restartDue;

  RunningDevice(Control control, Predicate<String> operator) {
    this.control = control;
    this.operator = operator;
  }

  @Override
  public boolean launches() {
    return false;
  }

  @Override
  public boolean canRestart() {
    return !control.restart().isEmpty() || (control.operator() && !operatorGone);
  }

  @Override
  public void stop() {
    restartDue = true;
  }

  @Override
  public void start() {
    if (restartDue && !control.restart().isEmpty()) {
      runRestartCommand();
    } else if (restartDue && canRestart()) {
      operatorGone = !operator.test("Restart the device, then press Enter.");
    }
    restartDue = false;
  }

  /** The output goes to a file: a pipe would close, and kill a device that the command started. */
  private void runRestartCommand() {
    try {
      File log = Files.createTempFile("uadpspec-restart", ".log").toFile();
      try {
        runRestartCommand(log);
      } finally {
        if (!log.delete()) {
          log.deleteOnExit();
        }
      }
    } catch (IOException e) {
      throw new ControlException("control.restart: cannot keep the output: " + e.getMessage());
    }
  }

  private void runRestartCommand(File log) throws IOException {
    ProcessTree command =
        new ProcessTree(
            control.restart(), control.directory(), "restart", ProcessBuilder.Redirect.to(log));
    try {
      if (!command.process().waitFor(LONGEST_RESTART_SECONDS, TimeUnit.SECONDS)) {
        command.stop();
        throw new ControlException(
            "control.restart: the command did not end within " + LONGEST_RESTART_SECONDS + " s");
      }
    } catch (InterruptedException e) {
      command.stop();
      Thread.currentThread().interrupt();
      return;
    }
    command.release();
    if (command.process().exitValue() != 0) {
      List<String> lines = tail(log).strip().lines().toList();
      throw new ControlException(
          "control.restart: the command ended with "
              + new Exit(command.process().exitValue())
              + (lines.isEmpty() ? "" : ": " + lines.get(lines.size() - 1)));
    }
  }

  private static String tail(File log) throws IOException {
    try (InputStream in = Files.newInputStream(log.toPath())) {
      in.skipNBytes(Math.max(0, log.length() - QUOTED_BYTES));
      return new String(in.readNBytes(QUOTED_BYTES), UTF_8);
    }
  }
}
