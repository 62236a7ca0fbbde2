package org.uadpspec.cli;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.netload.DryRun;
import org.uadpspec.conformance.netload.Generator;
import org.uadpspec.conformance.netload.LoadClass;
import org.uadpspec.conformance.netload.LoadClasses;
import org.uadpspec.conformance.netload.Netload;
import org.uadpspec.conformance.netload.Plan;
import org.uadpspec.conformance.netload.Wiring;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.wire.capture.PcapngWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Judges a live device under load. */
@Command(
    name = "netload",
    description = "Judge a live device under network load. Use it on a test bench only.",
    footer = {
      "%nExamples:",
      "  uadpspec netload --device axis.yaml --class II --interface eth1",
      "  uadpspec netload --device axis.yaml --class overload --dry-run"
    })
final class NetloadCommand implements Callable<Integer> {
  private final Console console;
  @Mixin private DeviceArguments device = new DeviceArguments();
  @Mixin private JudgingOptions judging = new JudgingOptions();

  @Option(
      names = "--class",
      paramLabel = "CLASS",
      required = true,
      description = "I, II, III, overload, or one of --classes.")
  private String className = "";

  @Option(names = "--classes", paramLabel = "FILE", description = "Further classes and scenarios.")
  private @Nullable Path classes;

  @Option(
      names = "--scenario",
      split = ",",
      paramLabel = "NAME",
      description = "Run just these scenarios; * and ? match.")
  private List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "The time that the scenarios share (default: 60s).")
  private @Nullable Long time;

  @Option(
      names = "--full",
      description = "Take the full time: 100 minutes for a class, 80 for overload.")
  private boolean full;

  @Option(
      names = "--link-speed",
      paramLabel = "SPEED",
      converter = Speed.class,
      description = "What the shares refer to: 100M (default) or 1G.")
  private @Nullable Long linkSpeed;

  @Option(
      names = "--interface",
      paramLabel = "NAME",
      description = "The Ethernet interface at the device (default: transport.interface).")
  private @Nullable String interfaceName;

  @Option(
      names = "--forward-to",
      paramLabel = "NAME",
      description = "The interface at the device's second port, to check forwarding.")
  private @Nullable String forwardTo;

  @Option(
      names = "--allow-default-route",
      description = "Send load even through an interface that carries the default route.")
  private boolean allowDefaultRoute;

  @Option(names = "--search", description = "Then look for the highest load that the device holds.")
  private boolean search;

  @Option(names = "--dry-run", description = "List what would be sent, and send nothing.")
  private boolean dryRun;

  @Option(
      names = "--write",
      paramLabel = "FILE",
      description = "With --dry-run, write the frames as a pcapng capture.")
  private @Nullable Path capture;

  /** Bits a second, from 100M and the like. */
  static final class Speed implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return Converters.parsed(text, Speed::parse);
    }

    private static long parse(String text) {
      Matcher form = Pattern.compile("(?i)([1-9]\\d{0,3}) ?([MG])(bit(/s)?|bps)?").matcher(text);
      if (!form.matches()) {
        throw new IllegalArgumentException("'" + text + "' is no speed such as 100M or 1G");
      }
      return Long.parseLong(form.group(1))
          * (form.group(2).equalsIgnoreCase("G") ? 1_000_000_000 : 1_000_000);
    }
  }

  NetloadCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    if (capture != null && !dryRun) {
      throw new WrongCall("--write needs --dry-run");
    }
    Profile profile = onInterface(judging.adjust(device.profile()));
    Plan plan = plan();
    Wiring wiring = Wiring.of(profile, allowDefaultRoute || dryRun);
    if (dryRun) {
      try (PcapngWriter frames = openCapture()) {
        DryRun.list(plan, wiring, frames, line -> console.out().println(Printable.of(line)));
      }
      return 0;
    }
    Netload.Options options =
        new Netload.Options(plan, judging.selection(), search, console::progress);
    try (Generator generator = Generator.open(wiring, forwardTo, allowDefaultRoute)) {
      ReportFolder folder = judging.liveFolder();
      try (RunGuard guard = judging.guard(profile, profile.transport().address())) {
        Report report;
        try (Rig rig = DeviceArguments.connect(profile, folder, guard, console)) {
          report = Netload.run(profile, rig, generator, options);
        }
        return judging.concludeMeasurement(
            report, console, folder.evidence().toString(), this::rerun);
      }
    }
  }

  private @Nullable PcapngWriter openCapture() throws IOException {
    if (capture != null && Files.exists(capture) && !capture.toString().endsWith(".pcapng")) {
      throw new WrongCall("--write would overwrite " + capture + ", which is no .pcapng");
    }
    try {
      return capture == null ? null : PcapngWriter.create(capture);
    } catch (IOException e) {
      throw new IOException("cannot write " + capture + "; check its folder and the rights", e);
    }
  }

  private Profile onInterface(Profile profile) {
    Transport old = profile.transport();
    return interfaceName == null
        ? profile
        : profile.withTransport(
            new Transport(old.publishes(), old.subscribes(), interfaceName, old.portImplied()));
  }

  private Plan plan() {
    if (time != null && (full || time == 0)) {
      throw new WrongCall(
          full ? "give --time or --full, not both" : "--time must be longer than 0");
    }
    LoadClass loadClass = LoadClasses.named(className, classes);
    try {
      return new Plan(
          loadClass,
          loadClass.matching(scenarios),
          full ? null : requireNonNullElse(time, 60 * SECOND),
          linkSpeed);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(e.getMessage());
    }
  }

  private String rerun(Result result) {
    return device.command("netload")
        + " --class "
        + Shell.quote(className)
        + (classes == null ? "" : " --classes " + Shell.quote(classes))
        + (linkSpeed == null ? "" : " --link-speed " + linkSpeed / 1_000_000 + "M")
        + (interfaceName == null ? "" : " --interface " + Shell.quote(interfaceName))
        + (forwardTo == null ? "" : " --forward-to " + Shell.quote(forwardTo))
        + (allowDefaultRoute ? " --allow-default-route" : "")
        + (full ? " --full" : "")
        + " --scenario "
        + Shell.quote(result.evidence().get(0).subject().replaceFirst("^scenario ", ""));
  }
}
