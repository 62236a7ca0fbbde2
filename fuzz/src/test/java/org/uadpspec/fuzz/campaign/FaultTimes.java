package org.uadpspec.fuzz.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.uadpspec.conformance.bench.Rig;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.HostedDevice;
import org.uadpspec.conformance.device.Trap;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.fuzz.finding.Finding;
import org.uadpspec.fuzz.finding.FindingFolder;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.search.Noise;
import org.uadpspec.fuzz.search.Search;
import org.uadpspec.fuzz.search.Shard;
import org.uadpspec.fuzz.search.Strategy;
import org.uadpspec.spec.security.MessageCipher;

/** The benchmark behind bench/fuzz-faults: how soon each trap is hit, by the fuzzer and blindly. */
final class FaultTimes {
  private FaultTimes() {}

  /**
   * Random changes to the bytes of a good message as it goes on the wire, with the same pacing,
   * oracles and fresh sequence numbers as the fuzzer has.
   *
   * @param sealed whether they are made before signing, as if the mutator had the keys
   */
  private record Blind(Target target, Random random, boolean sealed) implements Strategy {
    @Override
    public Input next() {
      Draft draft = target.good(Target.ORDINARY);
      if (!sealed) {
        int fromEnd = 1 + random.nextInt(draft.length() + MessageCipher.SIGNATURE_LENGTH);
        return Input.of(
            draft.damaged(
                new Draft.Damage(fromEnd, random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(255))));
      }
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        Draft changed = Noise.add(draft, random);
        draft = target.fits(changed) ? changed : draft;
      }
      return Input.of(draft);
    }
  }

  /** Takes the profile, the seconds for each campaign and a folder for the findings. */
  public static void main(String[] args) throws IOException {
    Profile profile = ProfileReader.read(Path.of(args[0]));
    long time = Long.parseLong(args[1]) * Durations.SECOND;
    Path folder = Path.of(args[2]);
    System.out.println(
        "| Trap | Fuzzer | Shrunk to | Blind, with keys | Blind |\n|---|---|---|---|---|");
    for (Trap trap : Trap.values()) {
      List<Target> targets = Target.of(profile);
      List<Finding> found = new ArrayList<>();
      String fuzzer =
          run(trap, targets, new Search(targets, List.of(), 1, Shard.WHOLE), time, folder, found);
      String size = found.isEmpty() ? "" : found.get(0).size();
      String keyed =
          run(trap, targets, new Blind(targets.get(0), new Random(1), true), time, folder, found);
      String blind =
          run(trap, targets, new Blind(targets.get(0), new Random(1), false), time, folder, found);
      System.out.printf("| `%s` | %s | %s | %s | %s |%n", trap, fuzzer, size, keyed, blind);
    }
  }

  private static String run(
      Trap trap,
      List<Target> targets,
      Strategy strategy,
      long time,
      Path folder,
      List<Finding> found)
      throws IOException {
    Profile profile = targets.get(0).profile();
    int before = found.size();
    Campaign.Listener listener =
        new Campaign.Listener() {
          @Override
          public void found(Path file, Finding finding, Report soFar) {
            found.add(finding);
          }
        };
    try (Rig rig =
        Rig.open(profile, new HostedDevice(profile, Faults.of(List.of(trap))), null, () -> false)) {
      Campaign.Options options =
          new Campaign.Options(1, time, Double.POSITIVE_INFINITY, 1, Selection.ALL);
      Report report =
          new Campaign(
                  rig,
                  targets,
                  strategy,
                  new FindingFolder(folder, profile, 1, file -> ""),
                  options,
                  listener)
              .run()
              .report();
      double inputs = Lab.figure(report, "inputs");
      if (found.size() == before) {
        return (report.exitCode() == 1 ? "not reproduced, " : "none in ") + (long) inputs;
      }
      double seconds = Lab.figure(report, "first finding after") / Durations.SECOND;
      return "%.1f s, %.0f".formatted(seconds, inputs);
    }
  }
}
