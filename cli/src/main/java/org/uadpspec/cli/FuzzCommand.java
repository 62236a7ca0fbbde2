package org.uadpspec.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.report.ReportFolder;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.fuzz.campaign.Campaign;
import org.uadpspec.fuzz.campaign.Outcome;
import org.uadpspec.fuzz.campaign.Regression;
import org.uadpspec.fuzz.finding.Finding;
import org.uadpspec.fuzz.finding.FindingFolder;
import org.uadpspec.fuzz.finding.StoredFinding;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.search.Search;
import org.uadpspec.fuzz.search.Seeds;
import org.uadpspec.fuzz.search.Shard;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.wire.capture.CaptureException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Searches for what breaks a live device. */
@Command(
    name = "fuzz",
    description = "Search for messages that crash, hang or corrupt a live device, and shrink them.",
    footer = {
      "%nExamples:",
      "  uadpspec fuzz --device axis.yaml --time 10min --report-dir out",
      "  uadpspec fuzz --device axis.yaml --rerun out/findings"
    })
final class FuzzCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private DeviceArguments device = new DeviceArguments();
  @Mixin private JudgingOptions judging = new JudgingOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the inputs that follow the sweep (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "How long to search (default: 60s).")
  private long time = 60 * Durations.SECOND;

  @Option(
      names = "--corpus",
      paramLabel = "CAPTURE",
      description = "Also start from the messages of this capture; may be repeated.")
  private List<Path> corpus = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = ShardName.class,
      description = "Send only this share of the inputs, such as 2/8.")
  private Shard shard = Shard.WHOLE;

  @Option(
      names = "--rate",
      paramLabel = "N",
      description = "Send at most this many messages a second (default: what the device takes).")
  private double rate = Double.POSITIVE_INFINITY;

  @Option(
      names = "--max-findings",
      paramLabel = "N",
      description = "Stop after this many findings.")
  private int mostFindings = Integer.MAX_VALUE;

  @Option(
      names = "--rerun",
      paramLabel = "PATH",
      description = "Do not search; send this finding again, or all in this folder.")
  private @Nullable Path rerun;

  /** Reads a shard. */
  static final class ShardName implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      return Converters.parsed(text, Shard::parse);
    }
  }

  FuzzCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, CaptureException {
    Profile profile = judging.adjust(device.profile());
    check(profile);
    Campaign.Options options =
        new Campaign.Options(seed, time, rate, mostFindings, judging.selection());
    List<StoredFinding> stored = rerun == null ? List.of() : StoredFinding.readAll(rerun);
    List<NetworkMessage> seeds = Seeds.read(profile, corpus);
    ReportFolder folder = judging.liveFolder();
    try (RunGuard guard = judging.guard(profile, profile.transport().address())) {
      Outcome outcome;
      try (Rig rig = DeviceArguments.connect(profile, folder, guard, console)) {
        if (rerun != null) {
          outcome = Regression.run(profile, rig, stored, options, listener(folder));
        } else {
          List<Target> targets = Target.of(profile);
          FindingFolder findings =
              new FindingFolder(
                  folder.directory().resolve("findings"), profile, seed, this::rerunCommand);
          outcome =
              new Campaign(
                      rig,
                      targets,
                      new Search(targets, seeds, seed, shard),
                      findings,
                      options,
                      listener(folder))
                  .run();
        }
      }
      return judging.conclude(
          outcome.report(),
          console,
          folder.evidence().toString(),
          result ->
              Optional.ofNullable(outcome.files().get(result.requirement()))
                  .map(this::rerunCommand)
                  .orElse(""));
    }
  }

  private void check(Profile profile) {
    if (profile.transport().subscribes() == null || profile.readers().isEmpty()) {
      throw new WrongCall(
          "fuzz needs transport.subscribes and subscriber.readers in the profile; there is no default address");
    }
    if (time <= 0 || !(rate >= 1) || mostFindings < 1) {
      throw new WrongCall("--time must be above 0, and --rate and --max-findings at least 1");
    }
    if (rerun != null && (!corpus.isEmpty() || !shard.equals(Shard.WHOLE))) {
      throw new WrongCall("--rerun does not search, so --corpus and --shard do not apply");
    }
  }

  private String rerunCommand(Path file) {
    return device.command("fuzz") + " --rerun " + Shell.quote(file);
  }

  private Campaign.Listener listener(ReportFolder folder) {
    return new Campaign.Listener() {
      @Override
      public void progress(String text) {
        console.progress(text);
      }

      @Override
      public void found(Path file, Finding finding, Report soFar) {
        console.endProgress();
        console.out().println(Printable.of("found " + file + ": " + finding.symptom().observed()));
        console.out().flush();
        try {
          // Should the run be killed, its reports still tell what it had found.
          folder.write(soFar, folder.evidence().toString());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }
}
