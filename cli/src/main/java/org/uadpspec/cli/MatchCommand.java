package org.uadpspec.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.uadpspec.conformance.learn.ConfigurationFile;
import org.uadpspec.conformance.match.Matching;
import org.uadpspec.conformance.match.Mismatch;
import org.uadpspec.conformance.match.ReaderMatch;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.wire.capture.CaptureException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tells why a subscriber ignores a publisher. */
@Command(
    name = "match",
    description = "List why a subscriber's readers would drop the messages of a capture.",
    footer = {"%nExample:", "  uadpspec match press.pcap --device drive.yaml"})
final class MatchCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "CAPTURE",
      description = "The publisher's traffic; - for standard input.")
  private String capture = "";

  @Option(
      names = "--device",
      required = true,
      paramLabel = "PROFILE",
      description = "The subscriber's profile or .uabinary configuration.")
  private Path device = Path.of("");

  MatchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws CaptureException {
    Profile subscriber = ConfigurationFile.profile(device);
    if (subscriber.readers().isEmpty()) {
      throw new WrongCall(
          device + " has no readers; give the subscriber's profile, not the publisher's");
    }
    Matching matching = Matching.of(CaptureArguments.traffic(capture, console), subscriber);
    List<ReaderMatch> matches = matching.readers();
    if (matching.shortfall() != null) {
      matches.forEach(this::print);
      line("INCONCLUSIVE: " + matching.shortfall());
      return Main.NO_VERDICT;
    }
    if (matches.isEmpty()) {
      console.complain(
          "no publisher sent UADP DataSetMessages in " + CaptureArguments.name(capture));
      return Main.NO_VERDICT;
    }
    matches.forEach(this::print);
    long dropping = matches.stream().filter(ReaderMatch::drops).count();
    line(
        dropping == 0
            ? "MATCH: nothing that was compared makes a reader drop messages"
            : "MISMATCH: " + dropping + " of " + matches.size() + " readers would drop messages");
    return dropping == 0 ? 0 : 1;
  }

  private void print(ReaderMatch match) {
    line(match.reader() + ", against " + match.writer());
    for (Mismatch mismatch : match.mismatches()) {
      line((mismatch.drops() ? "  DROPS    " : "  CAUTION  ") + mismatch.setting());
      line("    expects  " + mismatch.expected());
      line(
          "    is sent  "
              + mismatch.sent()
              + (mismatch.frame() == 0 ? "" : " (frame " + mismatch.frame() + ")"));
    }
    if (match.mismatches().isEmpty()) {
      line("  no mismatch");
    }
    match.unchecked().forEach(what -> line("  not compared: " + what));
    line("");
  }

  private void line(String text) {
    console.out().println(Printable.of(text));
  }
}
