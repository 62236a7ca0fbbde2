package org.uadpspec.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.Schedule;
import org.uadpspec.conformance.replay.Tempo;
import org.uadpspec.conformance.replay.rewrite.IdChange;
import org.uadpspec.conformance.replay.rewrite.Rewriting;
import org.uadpspec.conformance.replay.source.Filter;
import org.uadpspec.conformance.replay.source.FrameRange;
import org.uadpspec.conformance.replay.source.PublisherName;
import picocli.CommandLine.Option;

/** What a replay takes from its capture, how fast it sends that, and what it changes. */
final class ReplayOptions {
  @Option(
      names = "--frames",
      paramLabel = "RANGE",
      description = "Just these frames: 5, 5-90 or 5-.")
  private @Nullable String frames;

  @Option(
      names = "--publisher",
      paramLabel = "ID",
      description = "Just this PublisherId: 2234, or with its type UInt16:2234.")
  private List<String> publishers = new ArrayList<>();

  @Option(
      names = "--group",
      split = ",",
      paramLabel = "ID",
      description = "Just these WriterGroups.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--writer",
      split = ",",
      paramLabel = "ID",
      description = "Just the NetworkMessages that hold one of these DataSetWriters.")
  private List<String> writers = new ArrayList<>();

  @Option(
      names = "--speed",
      paramLabel = "X",
      description = "So many times as fast as captured; max for no gaps.")
  private @Nullable String speed;

  @Option(names = "--rate", paramLabel = "N", description = "N messages a second, evenly.")
  private @Nullable String rate;

  @Option(
      names = "--loop",
      paramLabel = "N",
      description = "Play it N times; with 0, until --time is up.")
  private long loops = 1;

  @Option(
      names = "--loop-gap",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "The pause between loops (default: what keeps the cycle).")
  private @Nullable Long loopGap;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "End after this time at the latest.")
  private @Nullable Long time;

  @Option(
      names = "--new-publisher",
      paramLabel = "[OLD=]NEW",
      description = "Replace the PublisherId; UInt64:7 also changes its type.")
  private List<String> newPublishers = new ArrayList<>();

  @Option(
      names = "--new-group",
      paramLabel = "[OLD=]NEW",
      description = "Replace the WriterGroupId.")
  private List<String> newGroups = new ArrayList<>();

  @Option(
      names = "--new-writer",
      paramLabel = "[OLD=]NEW",
      description = "Replace the DataSetWriterId.")
  private List<String> newWriters = new ArrayList<>();

  @Option(names = "--renumber", description = "Let sequence numbers go on across loops and jumps.")
  private boolean renumber;

  @Option(
      names = "--first-number",
      paramLabel = "N",
      description = "Renumber, and start every sequence at N.")
  private @Nullable String firstNumber;

  @Option(names = "--retime", description = "Move timestamps to the time of sending.")
  private boolean retime;

  @Option(
      names = "--secure",
      description = "Sign and encrypt with the mode and keys that the profile gives the new ids.")
  private boolean secure;

  Filter filter() {
    return new Filter(
        frames == null ? FrameRange.ALL : read("--frames", frames, FrameRange::parse),
        readAll("--publisher", publishers, PublisherName::parse),
        readAll("--group", groups, ReplayOptions::uint16),
        readAll("--writer", writers, ReplayOptions::uint16),
        null);
  }

  Schedule schedule() {
    if (loops < 0 || (loops == 0 && time == null)) {
      throw new WrongCall("--loop takes a count from 1 up, or 0 together with --time");
    }
    return new Schedule(
        tempo(),
        loops == 0 ? Schedule.UNLIMITED : loops,
        loopGap,
        requireNonNullElse(time, Schedule.UNLIMITED));
  }

  private Tempo tempo() {
    if (rate != null) {
      if (speed != null) {
        throw new WrongCall("--speed and --rate both set the pace; give one");
      }
      return new Tempo.Rate(read("--rate", rate, ReplayOptions::positive));
    }
    if (speed == null) {
      return Tempo.ORIGINAL;
    }
    return speed.equals("max")
        ? new Tempo.TopSpeed()
        : new Tempo.Scaled(read("--speed", speed, ReplayOptions::positive));
  }

  Rewriting rewriting() {
    return new Rewriting(
        readAll(
            "--new-publisher", newPublishers, text -> IdChange.parse(text, PublisherName::parse)),
        readAll("--new-group", newGroups, text -> IdChange.parse(text, ReplayOptions::uint16)),
        readAll("--new-writer", newWriters, text -> IdChange.parse(text, ReplayOptions::uint16)),
        renumber || firstNumber != null,
        firstNumber == null ? null : read("--first-number", firstNumber, ReplayOptions::uint16),
        retime,
        secure);
  }

  private static int uint16(String text) {
    if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 0xffff) {
      throw new IllegalArgumentException("'" + text + "' is no number from 0 to 65535");
    }
    return Integer.parseInt(text);
  }

  private static double positive(String text) {
    if (!text.matches("\\d{0,12}\\.?\\d{1,9}") || Double.parseDouble(text) == 0) {
      throw new IllegalArgumentException("'" + text + "' is no number above 0");
    }
    return Double.parseDouble(text);
  }

  private static <T> List<T> readAll(
      String option, List<String> texts, Function<String, T> parser) {
    return texts.stream().map(text -> read(option, text, parser)).toList();
  }

  static <T> T read(String option, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(option + ": " + e.getMessage());
    }
  }
}
