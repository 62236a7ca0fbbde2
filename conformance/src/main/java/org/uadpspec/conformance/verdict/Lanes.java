package org.uadpspec.conformance.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects a timeline of states, in bounded memory: the first changes of the first few lanes. */
public final class Lanes {
  private static final int MOST_LANES = 24;
  private static final int MOST_SPANS = 400;

  private final Map<String, List<Exhibit.Timeline.Span>> lanes = new LinkedHashMap<>();

  /** A lane is in this state at this time; times must not go back. */
  public void note(String lane, String state, long time) {
    List<Exhibit.Timeline.Span> spans =
        lanes.size() < MOST_LANES
            ? lanes.computeIfAbsent(lane, name -> new ArrayList<>())
            : lanes.get(lane);
    if (spans == null || spans.size() >= MOST_SPANS) {
      return;
    }
    Exhibit.Timeline.Span last = spans.isEmpty() ? null : spans.remove(spans.size() - 1);
    if (last != null) {
      spans.add(new Exhibit.Timeline.Span(last.state(), last.from(), Math.max(time, last.to())));
    }
    if (last == null || !last.state().equals(state)) {
      spans.add(new Exhibit.Timeline.Span(state, time, time));
    }
  }

  /** Adds the timeline to a run's findings, unless it is empty. */
  public void exhibit(String title, Findings findings) {
    if (!lanes.isEmpty()) {
      findings.exhibit(
          new Exhibit.Timeline(
              title,
              lanes.entrySet().stream()
                  .map(
                      lane ->
                          new Exhibit.Timeline.Lane(lane.getKey(), List.copyOf(lane.getValue())))
                  .toList()));
    }
  }
}
