package org.uadpspec.conformance.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Excerpt;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.conformance.verdict.FacetResult;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Criterion;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;

/** Writes report.json, whose fields are a contract: add to them, never change them. */
final class JsonReport {
  static final int FORMAT_VERSION = 1;

  private JsonReport() {}

  static void write(Report report, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      json.writeStringField("verdict", report.verdict().label());
      if (report.obstacle() != null) {
        json.writeStringField("reason", report.obstacle());
      }
      json.writeBooleanField("interrupted", report.interrupted());
      json.writeBooleanField("strict", report.run().strict());
      json.writeStringField("toolVersion", report.run().toolVersion());
      if (report.seed() != null) {
        json.writeStringField("seed", report.seed().toString());
      }
      json.writeStringField("device", report.device());
      json.writeStringField("source", report.source());
      json.writeStringField("standard", report.edition().label());
      json.writeNumberField("frames", report.counts().frames());
      json.writeNumberField("networkMessages", report.counts().networkMessages());
      json.writeNumberField("dataSetMessages", report.counts().dataSetMessages());
      json.writeArrayFieldStart("notes");
      for (String note : report.notes()) {
        json.writeString(note);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("results");
      for (Result result : report.results()) {
        result(result, report.edition(), json);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("facets");
      for (FacetResult facet : report.facets()) {
        facet(facet, json);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("exhibits");
      for (Exhibit exhibit : report.exhibits()) {
        ExhibitJson.write(exhibit, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void facet(FacetResult facet, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", facet.facet().id());
    json.writeStringField("name", facet.facet().title());
    json.writeBooleanField("claimed", facet.isClaimed());
    json.writeStringField("status", facet.status().label());
    ids("held", facet.held(), json);
    ids("failed", facet.failed(), json);
    ids("doubtful", facet.doubtful(), json);
    ids("unexercised", facet.unexercised(), json);
    json.writeEndObject();
  }

  private static void ids(String name, List<Requirement> requirements, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Requirement requirement : requirements) {
      json.writeString(requirement.id());
    }
    json.writeEndArray();
  }

  private static void result(Result result, Edition edition, JsonGenerator json)
      throws IOException {
    Criterion requirement = result.requirement();
    json.writeStartObject();
    json.writeStringField("id", requirement.id());
    json.writeStringField("verdict", result.verdict().label());
    json.writeNumberField("count", result.count());
    if (result.verdict() == Verdict.SKIP) {
      json.writeStringField("reason", result.reason());
    }
    if (result.waiver() != null) {
      json.writeBooleanField("waived", result.isWaived());
      json.writeStringField("waiver", result.waiver());
    }
    CatalogueListing.terms(requirement, edition, json);
    json.writeArrayFieldStart("evidence");
    for (Evidence evidence : result.evidence()) {
      evidence(evidence, json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void evidence(Evidence evidence, JsonGenerator json) throws IOException {
    json.writeStartObject();
    if (evidence.frame() > 0) {
      json.writeNumberField("frame", evidence.frame());
    }
    json.writeStringField("message", evidence.message());
    if (!evidence.source().isEmpty()) {
      json.writeStringField("source", evidence.source());
    }
    json.writeStringField("subject", evidence.subject());
    json.writeStringField("expected", evidence.expected());
    json.writeStringField("observed", evidence.observed());
    if (!evidence.advice().isEmpty()) {
      json.writeStringField("hint", evidence.advice());
    }
    Excerpt excerpt = evidence.excerpt();
    if (excerpt != null) {
      json.writeStringField("field", excerpt.field());
      json.writeNumberField("offset", excerpt.offset());
      json.writeNumberField("length", excerpt.length());
      json.writeNumberField("bytesOffset", excerpt.start());
      json.writeStringField("bytes", excerpt.bytes().toString());
    }
    json.writeEndObject();
  }
}
