package org.uadpspec.conformance.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.conformance.profile.Control;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.wire.link.Clock;

/** Real processes: how they start, end and are restarted. */
@DisabledOnOs(OS.WINDOWS)
class DeviceControlTest {
  @TempDir Path folder;

  private DeviceControl launching(String... command) {
    return DeviceControl.of(
        new Control(List.of(command), folder, List.of(), false, 0, null), request -> false);
  }

  private DeviceControl restartedBy(String... command) {
    return DeviceControl.of(
        new Control(List.of(), folder, List.of(command), false, 0, null), request -> false);
  }

  private static void restart(DeviceControl device) {
    device.stop();
    device.start();
  }

  private static void await(BooleanSupplier condition) {
    Clock clock = Clock.system();
    long deadline = clock.now() + 30 * Durations.SECOND;
    while (!condition.getAsBoolean()) {
      assertThat(clock.now()).as("the wait for a process").isLessThan(deadline);
      clock.sleepUntil(clock.now() + 5 * Durations.MILLISECOND);
    }
  }

  /** The processes whose ids the device prints first. */
  private static List<ProcessHandle> family(DeviceControl device, int size) {
    await(() -> device.lastOutput().size() >= size);
    return device.lastOutput().stream()
        .map(pid -> ProcessHandle.of(Long.parseLong(pid)).orElseThrow())
        .toList();
  }

  private static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  @Test
  void argumentsReachTheProgramAsWritten() {
    try (DeviceControl device = launching("printf", "%s\\n", "$HOME; *", "two words")) {
      device.start();
      await(() -> device.exit() != null && device.lastOutput().size() == 2);

      assertThat(device.pollLine()).isEqualTo("$HOME; *");
      assertThat(device.pollLine()).isEqualTo("two words");
      assertThat(device.pollLine()).isNull();
    }
  }

  @Test
  void aCrashLeavesItsExitCodeAndLastOutput() throws IOException {
    Path program = folder.resolve("device");
    Files.writeString(program, "#!/bin/sh\necho up\nprintf 'no memory' >&2\nexit 7\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    try (DeviceControl device = launching("./device")) {
      device.start();
      await(() -> device.exit() != null && device.lastOutput().size() == 2);

      assertThat(device.exit()).hasToString("exit code 7");
      assertThat(device.lastOutput()).containsExactly("up", "no memory");
    }
    try (DeviceControl device = launching("sh", "-c", "kill -KILL $$")) {
      device.start();
      await(() -> device.exit() != null);

      assertThat(device.exit()).hasToString("signal 9");
    }
  }

  @Test
  void aRestartAndTheCloseEndChildrenAndGrandchildren() {
    List<ProcessHandle> second;
    try (DeviceControl device =
        launching("sh", "-c", "echo $$; sh -c 'echo $$; sleep 100 & echo $!; wait' & wait")) {
      device.start();
      List<ProcessHandle> first = family(device, 3);
      restart(device);
      second = family(device, 3);

      assertThat(first).allMatch(DeviceControlTest::hasEnded);
      assertThat(second).allMatch(ProcessHandle::isAlive);
      assertThat(device.exit()).isNull();
    }
    assertThat(second).allMatch(DeviceControlTest::hasEnded);
  }

  @Test
  void whatIgnoresTheRequestToEndIsKilledWithWhatItStartsMeanwhile() throws IOException {
    String stubborn =
        "trap 'sleep 100 & echo $! >late' TERM; echo $$; while :; do sleep 100 & wait; done";
    List<ProcessHandle> family;
    try (DeviceControl device = launching("sh", "-c", stubborn)) {
      device.start();
      family = new ArrayList<>(family(device, 1));
    }
    ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("late")).strip()))
        .ifPresent(family::add);

    assertThat(family).allMatch(DeviceControlTest::hasEnded);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void whatALauncherLeavesInTheBackgroundIsEndedAndNothingElse() {
    String launcher = "sleep 100 >/dev/null 2>&1 & echo $!";
    try (DeviceControl other = launching("sh", "-c", launcher)) {
      other.start();
      List<ProcessHandle> left;
      try (DeviceControl device = launching("sh", "-c", launcher)) {
        device.start();
        left = family(device, 1);
        await(() -> device.exit() != null);
      }

      assertThat(left).allMatch(DeviceControlTest::hasEnded);
      assertThat(family(other, 1)).allMatch(ProcessHandle::isAlive);
    }
  }

  @Test
  void unreadOutputIsCutToItsLatestLinesAndEachToItsStart() {
    try (DeviceControl device = launching("sh", "-c", "seq 10004; printf '%05000d' 0")) {
      device.start();
      await(() -> device.lastOutput().contains("0".repeat(2000)));

      assertThat(device.lostLines()).isEqualTo(5);
      assertThat(device.pollLine()).isEqualTo("6");
    }
  }

  @Test
  void onlyTheEndOfARestartCommandsOutputIsQuoted() {
    assertThatThrownBy(() -> restart(restartedBy("sh", "-c", "printf '%09000d' 7; exit 4")))
        .hasMessageEndingWith("exit code 4: " + "0".repeat(1999) + "7");
  }

  @Test
  void aMissingProgramIsNamedWithItsKey() {
    assertThatThrownBy(launching("./absent")::start)
        .isInstanceOf(ControlException.class)
        .hasMessageContainingAll("control.launch", folder + "/absent", "No such file");
    assertThatThrownBy(() -> restart(restartedBy("./absent")))
        .hasMessageContaining("control.restart: cannot run");
  }

  @Test
  void aRestartCommandRunsOnceForEachRestartAndNotAtTheStart() {
    try (DeviceControl device = restartedBy("sh", "-c", "echo again >>log")) {
      device.start();
      restart(device);
      device.start();
      restart(device);
    }
    assertThat(folder.resolve("log")).hasContent("again\nagain");
  }

  @Test
  void aDeviceThatARestartCommandStartsMayGoOnPrinting() throws IOException {
    String device =
        "for i in $(seq 3000); do [ -e go ] && break; sleep 0.01; done; seq 100000 && touch alive";
    restart(restartedBy("sh", "-c", "(" + device + ") &"));
    Files.createFile(folder.resolve("go"));

    await(() -> Files.exists(folder.resolve("alive")));
  }

  @Test
  void aFailingRestartCommandIsQuoted() {
    assertThatThrownBy(() -> restart(restartedBy("sh", "-c", "echo no relay >&2; exit 4")))
        .isInstanceOf(ControlException.class)
        .hasMessage("control.restart: the command ended with exit code 4: no relay");
  }

  @Test
  void anOperatorWhoDoesNotAnswerIsNotAskedAgain() {
    List<String> requests = new ArrayList<>();
    DeviceControl device =
        DeviceControl.of(
            new Control(List.of(), folder, List.of(), true, 0, null),
            request -> requests.add(request) && requests.size() == 1);
    device.start();
    restart(device);
    assertThat(device.canRestart()).isTrue();
    restart(device);
    restart(device);

    assertThat(device.canRestart()).isFalse();
    assertThat(requests).hasSize(2).containsOnly("Restart the device, then press Enter.");
  }
}
