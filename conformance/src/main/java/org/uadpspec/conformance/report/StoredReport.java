package org.uadpspec.conformance.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Excerpt;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.Facet;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Criterion;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Level;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.catalogue.VendorRequirement;
import org.uadpspec.spec.value.Bytes;

/** Reads report.json back. Every release must read what earlier ones wrote. */
public final class StoredReport {
  static final String FILE = "report.json";

  /** A merge holds all its reports, and then the text of its own. */
  private static final int MOST_BYTES =
      (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16);

  private StoredReport() {}

  /** Reads a report.json, or the one in a folder. */
  public static Report read(Path path) throws IOException {
    return readAll(List.of(path)).get(0);
  }

  /** Reads several, which share one limit. */
  public static List<Report> readAll(List<Path> paths) throws IOException {
    List<Report> reports = new ArrayList<>();
    int room = MOST_BYTES;
    for (Path path : paths) {
      Path file = Files.isDirectory(path) ? path.resolve(FILE) : path;
      try (InputStream in = Files.newInputStream(file)) {
        byte[] bytes = in.readNBytes(room + 1);
        room -= bytes.length;
        if (room < 0) {
          throw new IOException(
              "the reports have more than "
                  + MOST_BYTES
                  + " bytes in all; a larger heap takes more, as in JAVA_OPTS=-Xmx4g");
        }
        reports.add(report(new JsonObject(JsonTree.parse(bytes))));
      } catch (NoSuchFileException e) {
        throw new IOException(file + ": no such report", e);
      } catch (IOException | IllegalArgumentException e) {
        String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        throw new IOException(file + ": cannot be read as a report: " + cause, e);
      }
    }
    return reports;
  }

  private static Report report(JsonObject json) {
    long version = json.whole("formatVersion");
    if (version != JsonReport.FORMAT_VERSION) {
      throw new IllegalArgumentException(
          "it has format "
              + version
              + ", and this release reads format "
              + JsonReport.FORMAT_VERSION);
    }
    List<Exhibit> exhibits = new ArrayList<>();
    for (JsonObject stored : json.objects("exhibits")) {
      Exhibit exhibit = ExhibitJson.read(stored);
      if (exhibit != null) {
        exhibits.add(exhibit);
      }
    }
    Set<Facet> claimed = EnumSet.noneOf(Facet.class);
    for (JsonObject facet : json.objects("facets")) {
      if (facet.flag("claimed")) {
        claimed.add(facet.choice("id", Facet.values(), Facet::id));
      }
    }
    return new Report(
        json.text("device"),
        json.text("source"),
        json.choice("standard", Edition.values(), Edition::label),
        new Report.Counts(
            json.whole("frames"), json.whole("networkMessages"), json.whole("dataSetMessages")),
        json.objects("results", StoredReport::result),
        json.list("notes", String.class),
        json.has("reason") ? json.text("reason") : null,
        List.copyOf(exhibits),
        new Report.Run(
            json.textOrEmpty("toolVersion"),
            json.has("seed") ? Long.valueOf(json.text("seed")) : null,
            json.flag("interrupted"),
            json.flag("strict"),
            claimed));
  }

  private static Result result(JsonObject json) {
    Result result =
        new Result(
            criterion(json),
            json.choice("verdict", Verdict.values(), Verdict::label),
            json.whole("count"),
            json.objects("evidence", StoredReport::evidence),
            json.textOrEmpty("reason"),
            json.has("waiver") ? json.text("waiver") : null);
    if (result.verdict().compareTo(Verdict.PASS) > 0 && result.evidence().isEmpty()) {
      throw new IllegalArgumentException(result.requirement().id() + " has no evidence");
    }
    return result;
  }

  private static Criterion criterion(JsonObject json) {
    String id = json.text("id");
    return VendorRequirement.isId(id)
        ? new VendorRequirement(
            id,
            json.choice("level", Level.values(), level -> level.name().toLowerCase(Locale.ROOT)),
            json.text("text"))
        : json.choice("id", Requirement.values(), Requirement::id);
  }

  private static Evidence evidence(JsonObject json) {
    Excerpt excerpt =
        json.has("bytes")
            ? new Excerpt(
                json.text("field"),
                (int) json.whole("offset"),
                (int) json.whole("length"),
                (int) json.whole("bytesOffset"),
                Bytes.hex(json.text("bytes")))
            : null;
    return new Evidence(
        json.has("frame") ? json.whole("frame") : 0,
        json.text("subject"),
        json.text("expected"),
        json.text("observed"),
        excerpt,
        json.textOrEmpty("hint"),
        json.textOrEmpty("source"));
  }
}
