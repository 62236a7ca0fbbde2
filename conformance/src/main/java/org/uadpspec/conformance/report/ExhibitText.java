package org.uadpspec.conformance.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Exhibit.Series;
import org.uadpspec.conformance.verdict.Exhibit.Timeline;

/** Sums an exhibit up in a few lines. */
final class ExhibitText {
  private static final int STATES_SHOWN = 6;

  private ExhibitText() {}

  /** The title, and the details indented. */
  static List<String> lines(Exhibit exhibit) {
    return Stream.concat(
            Stream.of(exhibit.title()), details(exhibit).stream().map(line -> "  " + line))
        .toList();
  }

  static List<String> details(Exhibit exhibit) {
    if (exhibit instanceof Exhibit.Table table) {
      int width = table.rows().stream().mapToInt(row -> row.name().length()).max().orElse(0);
      return table.rows().stream()
          .map(row -> row.name() + " ".repeat(width + 2 - row.name().length()) + Figures.of(row))
          .toList();
    }
    if (exhibit instanceof Exhibit.Grid grid) {
      return aligned(cells(grid));
    }
    if (exhibit instanceof Exhibit.Histogram histogram) {
      return List.of(
          histogram.count()
              + " values"
              + histogram.summary().stream()
                  .map(figure -> ", " + figure.name() + " " + Figures.of(figure))
                  .collect(joining()));
    }
    if (exhibit instanceof Timeline timeline) {
      return timeline.lanes().stream().map(ExhibitText::lane).toList();
    }
    Series series = (Series) exhibit;
    return series.lines().stream().map(line -> peak(series, line)).toList();
  }

  /** The headings and then the rows, all equally long. */
  static List<List<String>> cells(Exhibit.Grid grid) {
    List<String> names =
        grid.rows().stream()
            .flatMap(row -> row.figures().stream())
            .map(Exhibit.Measurement::name)
            .distinct()
            .toList();
    List<List<String>> cells = new ArrayList<>();
    cells.add(framed("", names, ""));
    for (Exhibit.Grid.Row row : grid.rows()) {
      List<String> figures =
          IntStream.range(0, names.size())
              .mapToObj(
                  i ->
                      i < row.figures().size() && Double.isFinite(row.figures().get(i).value())
                          ? Figures.of(row.figures().get(i))
                          : "-")
              .toList();
      cells.add(framed(row.name(), figures, row.remark()));
    }
    return cells;
  }

  private static List<String> framed(String first, List<String> middle, String last) {
    return Stream.of(List.of(first), middle, List.of(last)).flatMap(List::stream).toList();
  }

  private static List<String> aligned(List<List<String>> cells) {
    String format =
        IntStream.range(0, cells.get(0).size())
            .map(i -> cells.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
            .mapToObj(width -> "%-" + (width + 2) + "s")
            .collect(joining());
    return cells.stream()
        .map(row -> format.formatted(row.toArray()).stripTrailing())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String lane(Timeline.Lane lane) {
    int more = lane.spans().size() - STATES_SHOWN;
    return lane.name()
        + ": "
        + (lane.spans().isEmpty() ? "never seen" : "")
        + lane.spans().stream()
            .limit(STATES_SHOWN)
            .map(Timeline.Span::state)
            .collect(joining(" > "))
        + (more > 0
            ? " > " + more + " more, ending in " + lane.spans().get(lane.spans().size() - 1).state()
            : "");
  }

  private static String peak(Series series, Series.Line line) {
    return line.name()
        + ": "
        + line.points().stream()
            .filter(point -> Double.isFinite(point.y()))
            .max(Comparator.comparingDouble(Series.Point::y))
            .map(
                top ->
                    "at most %s, at %s %s"
                        .formatted(
                            Figures.of(top.y(), series.y().unit()),
                            series.x().name(),
                            Figures.of(top.x(), series.x().unit())))
            .orElse("not measured");
  }
}
