package org.uadpspec.fuzz.session;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * What the device prints: sanitizer reports, stack traces, and lines that it never printed before.
 */
final class Transcript {
  private static final int RECENT_LINES = 20;
  private static final int REPORT_LINES = 60;
  private static final int MOST_SHAPES = 4096;
  private static final int FRAMES = 3;

  private static final Pattern SANITIZER =
      Pattern.compile(
          "(?:ERROR|WARNING): (\\w+Sanitizer: [\\w-]+)|(\\S+:\\d+:\\d+: runtime error:)");

  /** A stack frame of a sanitizer, Java or Python, without its address. */
  private static final Pattern FRAME =
      Pattern.compile(
          "^\\s*(?:#\\d+ 0x\\p{XDigit}+ +(?:in )?(\\S+)|at (\\S+\\(.*\\))|File (\".*, line \\d+))");

  private static final Pattern NUMBER = Pattern.compile("0x\\p{XDigit}+|\\d+");

  /** What a shell says of any crash. */
  private static final Pattern OBITUARY =
      Pattern.compile("Segmentation fault|Aborted|core dumped|Killed");

  private final Deque<String> recent = new ArrayDeque<>();
  private final List<String> report = new ArrayList<>();
  private final Set<String> familiar = new HashSet<>();
  private String sanitizer = "";
  private boolean reportEnded;

  /** A line without its numbers. */
  static String shape(String line) {
    return NUMBER.matcher(line).replaceAll("#");
  }

  void add(String line) {
    Matcher start =
        sanitizer.isEmpty() && (line.contains("Sanitizer") || line.contains("runtime error"))
            ? SANITIZER.matcher(line)
            : null;
    if (start != null && start.find()) {
      sanitizer = requireNonNullElse(start.group(1), start.group(2));
      reportEnded = start.group(1) == null;
    }
    if (!sanitizer.isEmpty()) {
      boolean summary = line.startsWith("SUMMARY: ");
      if (report.size() < REPORT_LINES || (summary && !reportEnded)) {
        report.add(line);
      }
      reportEnded |= summary;
    }
    recent.addLast(line);
    if (recent.size() > RECENT_LINES) {
      recent.removeFirst();
    }
  }

  /** Notes that the device is well after these lines, and tells whether one of them is news. */
  boolean acquit() {
    boolean news = false;
    for (String line : recent) {
      news |= familiar.size() < MOST_SHAPES && familiar.add(shape(line));
    }
    return news;
  }

  /** Forgets the lines of the device's former life. */
  void clear() {
    recent.clear();
    report.clear();
    sanitizer = "";
    reportEnded = false;
  }

  boolean hasReport() {
    return !sanitizer.isEmpty();
  }

  boolean reportEnded() {
    return reportEnded;
  }

  List<String> lines() {
    return List.copyOf(hasReport() ? report : recent);
  }

  /** The crash of a process that has ended, or has printed a report. */
  Symptom crash(DeviceControl.@Nullable Exit exit) {
    String frames = topFrames();
    if (hasReport()) {
      return new Symptom(
          Symptom.Kind.CRASH,
          Requirement.SUB_SURVIVES,
          (sanitizer + (frames.isEmpty() ? "" : " in " + frames)),
          sanitizer + frames,
          true,
          "",
          lines());
    }
    String last = recent.isEmpty() ? "" : recent.getLast();
    boolean telling = !familiar.contains(shape(last)) && !OBITUARY.matcher(last).find();
    return new Symptom(
        Symptom.Kind.CRASH,
        Requirement.SUB_SURVIVES,
        "the process ended with " + exit,
        exit + frames,
        !frames.isEmpty(),
        telling ? last : "",
        lines());
  }

  private String topFrames() {
    List<String> frames = new ArrayList<>();
    boolean python = false;
    for (String line : lines()) {
      Matcher frame = FRAME.matcher(line);
      // A trace that it also prints in good health is that of an error that it handles.
      if (frame.find() && (hasReport() || !familiar.contains(shape(line)))) {
        python = frame.group(3) != null;
        frames.add(python ? frame.group(3) : requireNonNullElse(frame.group(1), frame.group(2)));
      }
    }
    if (python) {
      Collections.reverse(frames);
    }
    // Where a recursion runs out of stack is chance.
    boolean overflow = sanitizer.endsWith("stack-overflow");
    return overflow ? "" : frames.stream().limit(FRAMES).collect(joining(" < "));
  }
}
