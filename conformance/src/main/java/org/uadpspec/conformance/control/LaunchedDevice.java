package org.uadpspec.conformance.control;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Control;

/** A device that is a process of the tester. */
final class LaunchedDevice implements DeviceControl {
  private final Control control;
  private final AtomicLong lostLines = new AtomicLong();
  private @Nullable ProcessTree tree;
  private @Nullable Output output;

  LaunchedDevice(Control control) {
    this.control = control;
  }

  @Override
  public boolean launches() {
    return true;
  }

  @Override
  public void start() {
    tree =
        new ProcessTree(
            control.launch(), control.directory(), "launch", ProcessBuilder.Redirect.PIPE);
    output = new Output(tree.process().getInputStream(), lostLines::incrementAndGet);
  }

  @Override
  public void stop() {
    if (tree != null) {
      tree.stop();
      tree = null;
    }
  }

  @Override
  public void kill() {
    if (tree != null) {
      tree.kill();
    }
    stop();
  }

  @Override
  public @Nullable Exit exit() {
    return tree == null || tree.process().isAlive() ? null : new Exit(tree.process().exitValue());
  }

  @Override
  public @Nullable String pollLine() {
    return output == null || tree == null ? null : output.poll();
  }

  @Override
  public long lostLines() {
    return lostLines.get();
  }

  @Override
  public List<String> lastOutput() {
    if (output == null) {
      return List.of();
    }
    if (exit() != null) {
      output.drain();
    }
    return output.last();
  }
}
