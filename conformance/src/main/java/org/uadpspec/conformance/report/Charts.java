package org.uadpspec.conformance.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.DoubleStream;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Exhibit.Histogram;
import org.uadpspec.conformance.verdict.Exhibit.Series;
import org.uadpspec.conformance.verdict.Exhibit.Timeline;
import org.uadpspec.conformance.verdict.Exhibit.Unit;

/** Draws exhibits into report.html, as tables and inline SVG. */
final class Charts {
  private static final double WIDTH = 520;
  private static final double LEFT = 70;
  private static final double RIGHT = WIDTH - 40;
  private static final double TOP = 22;
  private static final double BOTTOM = 190;
  private static final double LANE = 26;
  private static final int LANE_NAME = 34;
  private static final int COLOURS = 8;

  private final Markup html;

  Charts(Markup html) {
    this.html = html;
  }

  void draw(Exhibit exhibit) {
    html.open(
            "figure",
            "class",
            exhibit instanceof Timeline || exhibit instanceof Exhibit.Grid ? "wide" : "narrow")
        .element("figcaption", exhibit.title());
    if (exhibit instanceof Exhibit.Table table) {
      html.open("table");
      table
          .rows()
          .forEach(
              row ->
                  html.open("tr").element("th", row.name()).element("td", Figures.of(row)).close());
      html.close();
    } else if (exhibit instanceof Exhibit.Grid grid) {
      grid(ExhibitText.cells(grid));
    } else if (exhibit instanceof Histogram histogram) {
      histogram(histogram);
    } else if (exhibit instanceof Timeline timeline) {
      timeline(timeline);
    } else {
      series((Series) exhibit);
    }
    html.close().newline();
  }

  private void grid(List<List<String>> cells) {
    html.open("table");
    for (int row = 0; row < cells.size(); row++) {
      html.open("tr");
      for (int column = 0; column < cells.get(row).size(); column++) {
        html.element(row == 0 || column == 0 ? "th" : "td", cells.get(row).get(column));
      }
      html.close();
    }
    html.close();
  }

  private void canvas(Exhibit exhibit, double width, double height) {
    html.open(
        "svg",
        "viewBox",
        "0 0 " + width + " " + height,
        "role",
        "img",
        "aria-label",
        exhibit.title());
  }

  private void xAxis(Scale x, Unit unit, double top, double bottom) {
    for (double tick : x.ticks()) {
      html.single(
          "line", "class", "grid", "x1", x.at(tick), "x2", x.at(tick), "y1", top, "y2", bottom);
      html.element(
          "text",
          Figures.of(tick, unit),
          "x",
          x.at(tick),
          "y",
          bottom + 15,
          "text-anchor",
          "middle");
    }
  }

  private void yTick(double y, String label) {
    html.single("line", "class", "grid", "x1", LEFT, "x2", RIGHT, "y1", y, "y2", y);
    html.element("text", label, "x", LEFT - 6, "y", y + 4, "text-anchor", "end");
  }

  /** Counts go on a logarithmic scale, because the rare outlier is what matters. */
  private void histogram(Histogram histogram) {
    Scale x =
        Scale.of(
            histogram.bins().stream().flatMapToDouble(bin -> DoubleStream.of(bin.from(), bin.to())),
            LEFT,
            RIGHT);
    long highest = histogram.bins().stream().mapToLong(Histogram.Bin::count).max().orElse(1);
    Scale y = new Scale(-0.3, Math.max(1, Math.ceil(Math.log10((double) highest))), BOTTOM, TOP);
    canvas(histogram, WIDTH, BOTTOM + 22);
    html.element("text", "count (logarithmic)", "x", LEFT, "y", 12);
    xAxis(x, histogram.unit(), TOP, BOTTOM);
    for (int power = 0; power <= y.most(); power++) {
      yTick(y.at(power), Figures.of(Math.pow(10, power), Unit.COUNT));
    }
    for (Histogram.Bin bin : histogram.bins()) {
      if (bin.count() > 0) {
        double top = y.at(Math.log10((double) bin.count()));
        html.open(
            "rect",
            "class",
            "c0",
            "x",
            x.at(bin.from()),
            "y",
            top,
            "width",
            Math.max(1, x.at(bin.to()) - x.at(bin.from()) - 1),
            "height",
            BOTTOM - top);
        html.element(
                "title",
                bin.count()
                    + " from "
                    + Figures.of(bin.from(), histogram.unit())
                    + " to "
                    + Figures.of(bin.to(), histogram.unit()))
            .close();
      }
    }
    html.close().element("p", ExhibitText.details(histogram).get(0), "class", "quiet");
  }

  private void timeline(Timeline timeline) {
    List<Timeline.Span> spans =
        timeline.lanes().stream().flatMap(lane -> lane.spans().stream()).toList();
    long origin = spans.stream().mapToLong(Timeline.Span::from).min().orElse(0);
    Scale x =
        Scale.of(
            DoubleStream.concat(
                DoubleStream.of(0),
                spans.stream().mapToDouble(span -> (double) (span.to() - origin))),
            220,
            2 * WIDTH - 30);
    List<String> states = spans.stream().map(Timeline.Span::state).distinct().toList();
    double bottom = LANE * timeline.lanes().size();
    canvas(timeline, 2 * WIDTH, bottom + 22);
    xAxis(x, Unit.NANOSECONDS, 0, bottom);
    double top = 0;
    for (Timeline.Lane lane : timeline.lanes()) {
      String name =
          lane.name().length() > LANE_NAME
              ? lane.name().substring(0, LANE_NAME - 3) + "..."
              : lane.name();
      html.open("text", "x", x.start() - 8, "y", top + 17, "text-anchor", "end")
          .text(name)
          .element("title", lane.name())
          .close();
      for (Timeline.Span span : lane.spans()) {
        double from = x.at((double) (span.from() - origin));
        double width = Math.max(1, x.at((double) (span.to() - origin)) - from);
        html.open(
            "rect",
            "class",
            colour(states, span.state()),
            "x",
            from,
            "y",
            top + 3,
            "width",
            width,
            "height",
            LANE - 6);
        html.element(
                "title",
                span.state()
                    + " for "
                    + Figures.of((double) (span.to() - span.from()), Unit.NANOSECONDS))
            .close();
        if (width > 7 * span.state().length() + 8) {
          html.element("text", span.state(), "class", "inside", "x", from + 4, "y", top + 17);
        }
      }
      top += LANE;
    }
    html.close();
    legend(states);
  }

  private void series(Series series) {
    List<Series.Point> all =
        series.lines().stream().flatMap(line -> finite(line).stream()).toList();
    Scale x = Scale.of(all.stream().mapToDouble(Series.Point::x), LEFT, RIGHT);
    Scale y =
        Scale.of(
            DoubleStream.concat(DoubleStream.of(0), all.stream().mapToDouble(Series.Point::y)),
            BOTTOM,
            TOP);
    List<String> names = series.lines().stream().map(Series.Line::name).toList();
    canvas(series, WIDTH, BOTTOM + 38);
    html.element("text", series.y().name(), "x", LEFT, "y", 12);
    html.element("text", series.x().name(), "x", RIGHT, "y", BOTTOM + 32, "text-anchor", "end");
    xAxis(x, series.x().unit(), TOP, BOTTOM);
    y.ticks().forEach(tick -> yTick(y.at(tick), Figures.of(tick, series.y().unit())));
    for (int i = 0; i < series.lines().size(); i++) {
      List<Series.Point> points = finite(series.lines().get(i));
      html.single(
          "polyline",
          "class",
          colour(names, names.get(i)),
          "points",
          points.stream()
              .map(p -> Math.round(x.at(p.x())) + "," + Math.round(y.at(p.y())))
              .collect(joining(" ")));
      for (Series.Point point : points) {
        html.open(
            "circle",
            "class",
            colour(names, names.get(i)),
            "cx",
            x.at(point.x()),
            "cy",
            y.at(point.y()),
            "r",
            points.size() > 60 ? 1 : 3);
        html.element(
                "title",
                Figures.of(point.y(), series.y().unit())
                    + " at "
                    + Figures.of(point.x(), series.x().unit()))
            .close();
      }
    }
    html.close();
    legend(names);
  }

  private static List<Series.Point> finite(Series.Line line) {
    return line.points().stream()
        .filter(p -> Double.isFinite(p.x()) && Double.isFinite(p.y()))
        .toList();
  }

  private void legend(List<String> names) {
    html.open("ul", "class", "legend");
    for (int i = 0; i < names.size(); i++) {
      html.open("li")
          .element("i", "", "class", colour(names, names.get(i)))
          .text(names.get(i))
          .close();
    }
    html.close();
  }

  private static String colour(List<String> names, String name) {
    return name.equalsIgnoreCase("Error") ? "error" : "c" + names.indexOf(name) % COLOURS;
  }
}
