package org.uadpspec.conformance.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Exhibit.Histogram;
import org.uadpspec.conformance.verdict.Exhibit.Measurement;
import org.uadpspec.conformance.verdict.Exhibit.Series;
import org.uadpspec.conformance.verdict.Exhibit.Timeline;
import org.uadpspec.conformance.verdict.Exhibit.Unit;

/** Exhibits as report.json holds them. */
final class ExhibitJson {
  private ExhibitJson() {}

  static void write(Exhibit exhibit, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("title", exhibit.title());
    if (exhibit instanceof Exhibit.Table table) {
      json.writeStringField("kind", "table");
      measurements("rows", table.rows(), json);
    } else if (exhibit instanceof Exhibit.Grid grid) {
      grid(grid, json);
    } else if (exhibit instanceof Histogram histogram) {
      histogram(histogram, json);
    } else if (exhibit instanceof Timeline timeline) {
      timeline(timeline, json);
    } else {
      series((Series) exhibit, json);
    }
    json.writeEndObject();
  }

  private static void measurements(String name, List<Measurement> rows, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Measurement row : rows) {
      json.writeStartObject();
      json.writeStringField("name", row.name());
      number("value", row.value(), json);
      json.writeStringField("unit", label(row.unit()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void grid(Exhibit.Grid grid, JsonGenerator json) throws IOException {
    json.writeStringField("kind", "grid");
    json.writeArrayFieldStart("rows");
    for (Exhibit.Grid.Row row : grid.rows()) {
      json.writeStartObject();
      json.writeStringField("name", row.name());
      measurements("figures", row.figures(), json);
      json.writeStringField("remark", row.remark());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static Exhibit.Grid.Row row(JsonObject json) {
    return new Exhibit.Grid.Row(
        json.text("name"), json.objects("figures", ExhibitJson::measurement), json.text("remark"));
  }

  private static void histogram(Histogram histogram, JsonGenerator json) throws IOException {
    json.writeStringField("kind", "histogram");
    json.writeStringField("unit", label(histogram.unit()));
    measurements("summary", histogram.summary(), json);
    json.writeArrayFieldStart("bins");
    for (Histogram.Bin bin : histogram.bins()) {
      json.writeStartObject();
      number("from", bin.from(), json);
      number("to", bin.to(), json);
      json.writeNumberField("count", bin.count());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void timeline(Timeline timeline, JsonGenerator json) throws IOException {
    json.writeStringField("kind", "timeline");
    json.writeArrayFieldStart("lanes");
    for (Timeline.Lane lane : timeline.lanes()) {
      json.writeStartObject();
      json.writeStringField("name", lane.name());
      json.writeArrayFieldStart("spans");
      for (Timeline.Span span : lane.spans()) {
        json.writeStartObject();
        json.writeStringField("state", span.state());
        json.writeNumberField("from", span.from());
        json.writeNumberField("to", span.to());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void series(Series series, JsonGenerator json) throws IOException {
    json.writeStringField("kind", "series");
    axis("x", series.x(), json);
    axis("y", series.y(), json);
    json.writeArrayFieldStart("lines");
    for (Series.Line line : series.lines()) {
      json.writeStartObject();
      json.writeStringField("name", line.name());
      json.writeArrayFieldStart("points");
      for (Series.Point point : line.points()) {
        json.writeStartObject();
        number("x", point.x(), json);
        number("y", point.y(), json);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void axis(String name, Series.Axis axis, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("name", axis.name());
    json.writeStringField("unit", label(axis.unit()));
    json.writeEndObject();
  }

  private static Series.Axis axis(JsonObject json) {
    return new Series.Axis(json.text("name"), unit(json));
  }

  /** JSON has no NaN, and a count reads better without a fraction. */
  private static void number(String name, double value, JsonGenerator json) throws IOException {
    if (!Double.isFinite(value)) {
      json.writeNullField(name);
    } else if (value == Math.rint(value) && Math.abs(value) < 1e18) {
      json.writeNumberField(name, (long) value);
    } else {
      json.writeNumberField(name, value);
    }
  }

  /** Null for a kind that a later release added. */
  static @Nullable Exhibit read(JsonObject json) {
    String title = json.text("title");
    return switch (json.text("kind")) {
      case "table" -> new Exhibit.Table(title, json.objects("rows", ExhibitJson::measurement));
      case "grid" -> new Exhibit.Grid(title, json.objects("rows", ExhibitJson::row));
      case "histogram" ->
          new Histogram(
              title,
              unit(json),
              json.objects(
                  "bins",
                  bin -> new Histogram.Bin(bin.real("from"), bin.real("to"), bin.whole("count"))),
              json.objects("summary", ExhibitJson::measurement));
      case "timeline" -> new Timeline(title, json.objects("lanes", ExhibitJson::lane));
      case "series" ->
          new Series(
              title,
              axis(json.object("x")),
              axis(json.object("y")),
              json.objects("lines", ExhibitJson::line));
      default -> null;
    };
  }

  private static Measurement measurement(JsonObject json) {
    return new Measurement(json.text("name"), json.real("value"), unit(json));
  }

  private static Timeline.Lane lane(JsonObject json) {
    return new Timeline.Lane(
        json.text("name"),
        json.objects(
            "spans",
            span -> new Timeline.Span(span.text("state"), span.whole("from"), span.whole("to"))));
  }

  private static Series.Line line(JsonObject json) {
    return new Series.Line(
        json.text("name"),
        json.objects("points", point -> new Series.Point(point.real("x"), point.real("y"))));
  }

  private static Unit unit(JsonObject json) {
    return json.choice("unit", Unit.values(), ExhibitJson::label);
  }

  private static String label(Unit unit) {
    return switch (unit) {
      case COUNT -> "count";
      case NANOSECONDS -> "ns";
      case PERCENT -> "%";
      case BYTES -> "bytes";
      case PER_SECOND -> "1/s";
      case BITS_PER_SECOND -> "bit/s";
    };
  }
}
