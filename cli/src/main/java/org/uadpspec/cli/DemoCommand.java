package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.device.Fault;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.HostedDevice;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.report.ConsoleReport;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.run.LiveTest;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.wire.link.NetworkUrl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Tests the built-in device over loopback: sound, broken, and with the monitoring extension. */
@Command(
    name = "demo",
    description = "Test the built-in device over loopback: sound, broken, and with monitoring.",
    footer = {"%nExample:", "  uadpspec demo --report-dir out"})
final class DemoCommand implements Callable<Integer> {
  private static final List<Fault> BREAKAGE =
      List.of(Fault.GROUP_VERSION_ZERO, Fault.TAKES_OLD_NUMBERS);
  private static final List<String> EXTENSION =
      List.of("mon-block-layout", "mon-reader-ready", "mon-reader-error", "mon-writer-produce");
  private static final long LISTENING = Durations.SECOND / 2;

  private final Console console;

  @Option(
      names = "--report-dir",
      paramLabel = "DIR",
      description = "Write the reports below this folder (default: a new temporary one).")
  private @Nullable Path reportDirectory;

  DemoCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Path directory =
        reportDirectory == null ? Files.createTempDirectory("uadpspec-demo") : reportDirectory;
    Profile axis = profile("demo.yaml");
    Report sound =
        run("A sound device", axis, List.of(), Selection.ALL, directory.resolve("sound"));
    Selection few = Selection.of(List.of("nm-*", "ver-*", "seq-ignore-older"), List.of("*-skip"));
    Report broken =
        run(
            "The same device with the faults " + BREAKAGE,
            axis,
            BREAKAGE,
            few,
            directory.resolve("broken"));
    Report monitored =
        run(
            "A device with the monitoring extension, whose peer falls silent",
            profile("demo-monitored.yaml"),
            List.of(),
            Selection.of(EXTENSION, List.of()),
            directory.resolve("monitored"));
    console.out().println("The reports:");
    for (String run : List.of("sound", "broken", "monitored")) {
      console
          .out()
          .println("  " + Printable.of(directory.resolve(run).resolve("report.html").toString()));
    }
    boolean caught =
        BREAKAGE.stream()
            .allMatch(fault -> broken.result(fault.requirement()).verdict() == Verdict.FAIL);
    // A busy machine may leave the extension's short cycle inconclusive, which its report says.
    if (monitored.results().stream().anyMatch(result -> result.verdict() == Verdict.FAIL)) {
      return monitored.exitCode();
    }
    return sound.exitCode() != 0 || caught ? sound.exitCode() : Main.NO_VERDICT;
  }

  private static Profile profile(String resource) throws IOException {
    try (InputStream yaml = requireNonNull(DemoCommand.class.getResourceAsStream(resource));
        DatagramSocket publishes = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        DatagramSocket subscribes = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return ProfileReader.parse(new String(yaml.readAllBytes(), UTF_8))
          .withTransport(new Transport(urlOf(publishes), urlOf(subscribes), null, false));
    }
  }

  private static NetworkUrl urlOf(DatagramSocket socket) {
    return new NetworkUrl.Udp(socket.getLocalAddress().getHostAddress(), socket.getLocalPort());
  }

  private Report run(
      String title, Profile profile, List<Fault> faults, Selection selection, Path directory)
      throws IOException {
    ReportFolder folder = ReportFolder.create(directory);
    console.out().println("== " + title);
    console.out().flush();
    Report report;
    try (Rig rig =
        Rig.open(
            profile,
            new HostedDevice(profile, Faults.of(faults)),
            folder.evidence(),
            () -> false)) {
      report =
          LiveTest.run(
                  profile, rig, new LiveTest.Options(selection, 1, LISTENING, console::progress))
              .claiming(profile);
    }
    console.endProgress();
    new ConsoleReport(report, console.out(), console.colour())
        .print(folder.evidence().toString(), result -> "", false);
    console.out().println();
    folder.write(report);
    return report;
  }
}
