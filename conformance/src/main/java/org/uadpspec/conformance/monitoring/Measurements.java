package org.uadpspec.conformance.monitoring;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Lanes;
import org.uadpspec.spec.monitoring.table.Mark;
import org.uadpspec.spec.monitoring.table.Tables;
import org.uadpspec.spec.monitoring.table.Transition;

/** What a monitoring run measured: transition coverage, detection latency and the timeline. */
final class Measurements {
  private final Set<Transition<?>> covered = new HashSet<>();
  private final Map<String, Long> latencies = new LinkedHashMap<>();
  private final Lanes lanes = new Lanes();

  Lanes lanes() {
    return lanes;
  }

  void cover(Set<Transition<?>> rows) {
    covered.addAll(rows);
  }

  /** Keeps the longest time under each name. */
  void latency(String name, long nanos) {
    latencies.merge(name, nanos, Math::max);
  }

  void report(Findings findings) {
    List<Transition<?>> rows =
        Stream.<Transition<?>>concat(
                Tables.SPECIFIED.writer().stream(), Tables.SPECIFIED.reader().stream())
            .toList();
    List<Exhibit.Measurement> table = new ArrayList<>();
    for (Mark mark : Mark.values()) {
      List<Transition<?>> marked = rows.stream().filter(row -> row.basis().mark() == mark).toList();
      if (!marked.isEmpty()) {
        table.add(
            Exhibit.Measurement.count(
                mark.label() + " rows taken, of " + marked.size(),
                marked.stream().filter(covered::contains).count()));
      }
    }
    findings.exhibit(new Exhibit.Table("Transition coverage", table));
    findings.note(
        "Transitions that the device surely took: "
            + ids(rows.stream().filter(covered::contains))
            + ". Not seen: "
            + ids(rows.stream().filter(row -> !covered.contains(row)))
            + ".");
    if (!latencies.isEmpty()) {
      findings.exhibit(
          new Exhibit.Table(
              "Detection latency",
              latencies.entrySet().stream()
                  .map(e -> Exhibit.Measurement.time(e.getKey(), e.getValue()))
                  .toList()));
    }
    lanes.exhibit("States of both ends", findings);
  }

  private static String ids(Stream<Transition<?>> rows) {
    String ids = rows.map(Transition::id).collect(joining(" "));
    return ids.isEmpty() ? "none" : ids;
  }
}
