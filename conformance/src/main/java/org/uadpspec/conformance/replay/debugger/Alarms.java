package org.uadpspec.conformance.replay.debugger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;

/** Shows findings as they come, the first of each rule and those that hit a breakpoint. */
final class Alarms {
  private final Consumer<String> out;
  private final Breakpoints breakpoints;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private boolean armed;
  private @Nullable String hit;

  Alarms(Consumer<String> out, Breakpoints breakpoints) {
    this.out = out;
    this.breakpoints = breakpoints;
  }

  /** {@code side} is who is at fault: the capture or the device. */
  Findings.Listener of(String side) {
    return (requirement, verdict, evidence) -> {
      String name = side + ": " + verdict + " " + requirement.id();
      String breakpoint = armed && hit == null ? breakpoints.on(requirement) : null;
      if (counts.merge(name, 1L, Long::sum) == 1 || breakpoint != null) {
        Evidence seen = evidence.get();
        out.accept(
            name + (side.equals("capture") && seen.frame() > 0 ? " in frame " + seen.frame() : ""));
        out.accept("  expected  " + seen.expected());
        out.accept("  observed  " + seen.located());
      }
      hit = hit == null ? breakpoint : hit;
    };
  }

  /** Breakpoints count only while something is being sent. */
  void arm(boolean on) {
    armed = on;
    hit = null;
  }

  /** The breakpoint that a finding has hit since arming, or null. */
  @Nullable String hit() {
    return hit;
  }

  List<String> counts() {
    return counts.entrySet().stream()
        .map(entry -> entry.getKey() + ", " + entry.getValue() + " times")
        .toList();
  }
}
