package org.uadpspec.conformance.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Locale;
import org.uadpspec.conformance.run.Coverage;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;

/** Lists the catalogue, with how each requirement is checked. */
public final class CatalogueListing {
  private CatalogueListing() {}

  public static void text(PrintWriter out) {
    for (Requirement requirement : Requirement.values()) {
      out.printf(
          "%s (%s; %s)%n  %s%n",
          requirement.id(),
          Wording.source(requirement, Edition.V1_05),
          how(requirement),
          requirement.text());
    }
    long checked = Arrays.stream(Requirement.values()).filter(Coverage::isChecked).count();
    out.printf(
        Locale.ROOT, "%n%d requirements, %d with a check%n", Requirement.values().length, checked);
  }

  private static String how(Requirement requirement) {
    if (Coverage.hasRule(requirement)) {
      return "check and test";
    }
    return Coverage.hasCase(requirement)
        ? "test"
        : "not checked: " + Coverage.whyUnobservable(requirement);
  }

  public static void json(Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
    json.writeStartArray();
    for (Requirement requirement : Requirement.values()) {
      json.writeStartObject();
      json.writeStringField("id", requirement.id());
      json.writeBooleanField("checked", Coverage.isChecked(requirement));
      String reason = Coverage.whyUnobservable(requirement);
      if (reason != null) {
        json.writeStringField("reason", reason);
      }
      json.writeStringField("side", requirement.side().name().toLowerCase(Locale.ROOT));
      json.writeArrayFieldStart("editions");
      for (Edition edition : Edition.values()) {
        if (requirement.appliesTo(edition)) {
          json.writeString(edition.label());
        }
      }
      json.writeEndArray();
      terms(requirement, Edition.V1_05, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeRaw('\n');
    json.flush();
  }

  static void terms(Requirement requirement, Edition edition, JsonGenerator json)
      throws IOException {
    json.writeStringField("level", Wording.level(requirement, edition));
    json.writeStringField("clause", requirement.clause(edition));
    json.writeStringField("basis", Wording.basis(requirement, edition));
    json.writeStringField("text", requirement.text());
  }
}
