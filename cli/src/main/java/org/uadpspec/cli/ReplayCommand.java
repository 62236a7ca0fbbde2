package org.uadpspec.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.replay.Outcome;
import org.uadpspec.conformance.replay.Schedule;
import org.uadpspec.conformance.replay.Target;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.rewrite.Rewriting;
import org.uadpspec.conformance.replay.source.Filter;
import org.uadpspec.conformance.replay.source.Recording;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.Links;
import org.uadpspec.wire.link.NetworkUrl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
      description = "A pcap or pcapng file, gzipped or not; - for standard input.")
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

  ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, CaptureException {
    Filter filter = options.filter();
    Schedule schedule = options.schedule();
    Rewriting rewriting = options.rewriting();
    Profile captured = profile == null ? Profile.NONE : ProfileReader.read(profile);
    NetworkUrl url = destination();
    ReplayRun run = new ReplayRun(console, schedule, rewriting, interactive, script);
    run.check(capture, wholeFrames, new Keys(captured, Profile.NONE));
    Recording.Form form = wholeFrames ? Recording.Form.WHOLE_FRAMES : Recording.Form.towards(url);
    try (CaptureFile file = CaptureFile.of(capture, console);
        Link link = Links.open(null, url, interfaceName);
        RunGuard guard = RunGuard.install()) {
      guard.interruptOnStop();
      Recording recording = new Recording(file.path(), file.name(), captured, filter, form);
      Target target =
          to != null && url instanceof NetworkUrl.Ethernet ethernet
              ? Target.of(link, ethernet)
              : Target.of(link);
      Outcome outcome =
          run.play(recording, new Keys(captured, Profile.NONE), target, debugger -> {});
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
