package org.uadpspec.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.learn.ConfigurationFile;
import org.uadpspec.conformance.learn.Learnt;
import org.uadpspec.conformance.learn.TrafficLearner;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.survey.TrafficSource;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.Links;
import org.uadpspec.wire.link.NetworkUrl;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Drafts a profile. */
@Command(
    name = "learn",
    description = "Draft a profile from a .uabinary file, a capture or a live address.",
    footer = {
      "%nExamples:",
      "  uadpspec learn line3.pcap > press.yaml",
      "  uadpspec learn opc.udp://localhost:4840 --time 5s > press.yaml",
      "  uadpspec learn press.uabinary > press.yaml"
    })
final class LearnCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "SOURCE",
      description =
          "A capture (- for standard input), a .uabinary file, or an opc.udp:// or opc.eth:// address to listen on.")
  private String source = "";

  @Option(
      names = "--publisher",
      paramLabel = "ID",
      description =
          "Which of several publishers: 2234, UInt16:2234 or none (default: the busiest).")
  private @Nullable String publisher;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "How long to listen (default: 5s).")
  private long time = 5 * Durations.SECOND;

  @Option(
      names = "--interface",
      paramLabel = "NAME",
      description = "Where to listen for Ethernet or multicast.")
  private @Nullable String interfaceName;

  LearnCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws CaptureException {
    Learnt learnt;
    if (source.contains("://")) {
      learnt = listen();
    } else if (ConfigurationFile.isOne(Path.of(source))) {
      learnt = ConfigurationFile.learn(Path.of(source), publisher);
    } else {
      learnt =
          TrafficLearner.learn(
              CaptureArguments.traffic(source, console),
              CaptureArguments.name(source),
              Transport.NONE,
              publisher);
    }
    if (learnt == null) {
      console.complain(
          "no publisher sent UADP DataSetMessages "
              + (source.contains("://")
                  ? "to " + source + " in " + Durations.format(time)
                  : "in " + CaptureArguments.name(source)));
      return Main.NO_VERDICT;
    }
    console.out().print(learnt.yaml());
    console.out().flush();
    learnt.remarks().forEach(console::note);
    return 0;
  }

  private @Nullable Learnt listen() throws CaptureException {
    NetworkUrl url;
    try {
      url = NetworkUrl.parse(source);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(e.getMessage());
    }
    TrafficSource traffic;
    try (Link link = Links.open(url, null, interfaceName)) {
      console.note("listening on " + url + " for " + Durations.format(time));
      long end = link.clock().now() + time;
      traffic =
          TrafficSource.keep(
              () -> link.clock().now() < end ? link.receive(end) : null,
              () -> console.note("stopped early, with enough to learn from"));
    }
    return TrafficLearner.learn(
        traffic, url.toString(), new Transport(url, null, null, false), publisher);
  }
}
