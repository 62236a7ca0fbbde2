package org.uadpspec.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.replay.Outcome;
import org.uadpspec.conformance.replay.ReplayTarget;
import org.uadpspec.conformance.replay.expected.Expected;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.source.Filter;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.Links;
import org.uadpspec.wire.link.NetworkUrl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends a capture again. */
@Command(
    name = "replay",
    description = "Send a capture, or step through it; with --device, judge what the device does.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  uadpspec replay line3.pcap --to opc.udp://127.0.0.1:4840",
      "  uadpspec replay line3.pcap --to opc.udp://127.0.0.1:4840 --loop 100 --renumber",
      "  uadpspec replay finding.pcapng --device press.yaml --interactive"
    })
final class ReplayCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "CAPTURE",
      description =
          "A pcap or pcapng file, gzipped or not; - for standard input; or a folder of them.")
  private String capture = "";

  @Option(
      names = "--to",
      paramLabel = "URL",
      description = "Where to send: opc.udp://HOST:PORT or opc.eth://MAC.")
  private @Nullable String to;

  @Option(
      names = "--interface",
      paramLabel = "NAME",
      description = "The network interface, for Ethernet and multicast.")
  private @Nullable String interfaceName;

  @Option(
      names = "--device",
      paramLabel = "PROFILE",
      description = "Judge this device, and launch it if the profile says how.")
  private @Nullable Path device;

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description = "The layouts and keys of the captured traffic; judges nothing.")
  private @Nullable Path profile;

  @Option(
      names = {"-i", "--interactive"},
      description = "Start paused, and take commands from the terminal or a pipe.")
  private boolean interactive;

  @Option(names = "--script", paramLabel = "FILE", description = "Take those commands from a file.")
  private @Nullable Path script;

  @Option(
      names = "--whole-frames",
      description = "Send Ethernet frames as captured, foreign ones too.")
  private boolean wholeFrames;

  @Mixin private ReplayOptions options = new ReplayOptions();

  @Mixin private JudgingOptions judging = new JudgingOptions();
  @Mixin private FolderRun folders = new FolderRun();
  @Spec private @Nullable CommandSpec spec;

  ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, CaptureException {
    Profile captured = profile == null ? Profile.NONE : ProfileReader.read(profile);
    ReplayRun run =
        new ReplayRun(console, options.schedule(), options.rewriting(), interactive, script);
    boolean folder = !capture.isEmpty() && Files.isDirectory(Path.of(capture));
    if (!folder) {
      folders.requireUnused();
    }
    if (device == null) {
      refuseJudgingOptions(folder);
      return send(run, captured);
    }
    if (wholeFrames) {
      throw new WrongCall("a device is judged on messages; leave out --whole-frames or --device");
    }
    Profile judged = judging.adjust(reachable(ProfileReader.read(device)));
    run.check(capture, false, new Keys(captured, judged));
    JudgedReplay replay = new JudgedReplay(run, judged, options.filter(), judging.selection());
    if (folder) {
      return judgeAll(replay, captured);
    }
    try (CaptureFile file = CaptureFile.of(capture, console)) {
      ReportFolder reports = judging.liveFolder();
      // Before the guard, which would replace the reports that belong to that evidence.
      JudgedReplay.refuseToOverwrite(file, reports);
      try (RunGuard guard = judging.guard(judged, file.name())) {
        Report report = replay.run(file, captured, reports, guard, true);
        String evidence = reports.evidence().toString();
        return judging.conclude(
            report, console, evidence, CaptureArguments.of(evidence, device)::decodeCommand);
      }
    }
  }

  private void refuseJudgingOptions(boolean folder) {
    if (folder) {
      throw new WrongCall(capture + " is a folder, which is replayed as a test; give --device");
    }
    CommandSpec command = requireNonNull(spec);
    for (OptionSpec option : requireNonNull(command.mixins().get("judging")).options()) {
      if (command.commandLine().getParseResult().hasMatchedOption(option.longestName())) {
        throw new WrongCall(option.longestName() + " is for a judged replay; give --device");
      }
    }
  }

  private int judgeAll(JudgedReplay replay, Profile fallback) throws IOException {
    if (replay.run().takesCommands()) {
      throw new WrongCall("commands step through one capture, not a folder");
    }
    return folders.run(
        Path.of(capture),
        Expected.Job.REPLAY,
        judging,
        judging.liveFolder(),
        console,
        (specimen, reports, guard) -> {
          Profile captured = requireNonNullElse(specimen.readProfile(), fallback);
          try (CaptureFile file = CaptureFile.of(specimen.capture().toString(), console)) {
            Report report = replay.run(file, captured, requireNonNull(reports), guard, false);
            return new FolderRun.Judged(report, captured, reports.evidence().toString());
          }
        });
  }

  /** The profile with the address and interface of the command line. */
  private Profile reachable(Profile read) {
    Transport given = read.transport();
    NetworkUrl url = to == null && given.subscribes() != null ? given.subscribes() : destination();
    String through = interfaceName == null ? given.interfaceName() : interfaceName;
    return read.withTransport(new Transport(given.publishes(), url, through, given.portImplied()));
  }

  private int send(ReplayRun run, Profile captured) throws IOException, CaptureException {
    Filter filter = options.filter();
    NetworkUrl url = destination();
    Keys keys = new Keys(captured, Profile.NONE);
    run.check(capture, wholeFrames, keys);
    Recording.Form form = wholeFrames ? Recording.Form.WHOLE_FRAMES : Recording.Form.towards(url);
    try (CaptureFile file = CaptureFile.of(capture, console);
        Link link = Links.open(null, url, interfaceName);
        RunGuard guard = RunGuard.install()) {
      guard.interruptOnStop();
      Recording recording = new Recording(file.path(), file.name(), captured, filter, form);
      ReplayTarget target =
          to != null && url instanceof NetworkUrl.Ethernet ethernet
              ? ReplayTarget.of(link, ethernet)
              : ReplayTarget.of(link);
      Outcome outcome = run.play(recording, keys, target, debugger -> {});
      return run.conclude(
          outcome, recording, to == null ? "interface " + interfaceName : url.toString());
    }
  }

  private NetworkUrl destination() {
    if (to == null && wholeFrames && interfaceName != null) {
      // The frames keep their own addresses, so this one only opens the interface.
      return new NetworkUrl.Ethernet(Address.Mac.BROADCAST, null);
    }
    if (to == null) {
      throw new WrongCall(
          wholeFrames
              ? "--whole-frames needs --interface"
              : "there is no address to send to; give --to, or a --device that has transport.subscribes");
    }
    NetworkUrl url = ReplayOptions.read("--to", to, NetworkUrl::parse);
    if (wholeFrames && url instanceof NetworkUrl.Udp) {
      throw new WrongCall("--whole-frames goes to an Ethernet interface, not to " + url);
    }
    return url;
  }
}
