package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;

/** Reads the {@code witness} section of one reader. */
final class WitnessKeys {
  private final DataSetWriter read;
  private final @Nullable Publisher device;

  WitnessKeys(DataSetWriter read, @Nullable Publisher device) {
    this.read = read;
    this.device = device;
  }

  Witnesses witnesses(Entry entry) {
    Section keys = entry.section("echo", "output");
    return new Witnesses(
        keys.get("echo", e -> e.oneOrMore().stream().map(this::echo).toList(), List.of()),
        keys.get("output", this::output));
  }

  private Witnesses.Echo echo(Entry entry) {
    Section keys = entry.section("field", "writer", "as");
    Entry field = keys.require("field");
    int id = keys.require("writer").uint16();
    DataSetWriter writer =
        (device == null ? List.<WriterGroup>of() : device.writerGroups())
            .stream()
                .flatMap(group -> group.writers().stream())
                .filter(candidate -> candidate.dataSetWriterId() == id)
                .findFirst()
                .orElseThrow(
                    () ->
                        keys.require("writer")
                            .error("the publisher has no writer with the id " + id));
    return new Witnesses.Echo(
        index(field, read), id, index(requireNonNullElse(keys.entry("as"), field), writer));
  }

  private Witnesses.Output output(Entry entry) {
    if (!entry.isMapping()) {
      return new Witnesses.Output(firstField(entry), pattern(entry), null);
    }
    Section keys = entry.section("field", "pattern", "state");
    Pattern value = keys.get("pattern", WitnessKeys::pattern);
    Pattern state = keys.get("state", WitnessKeys::pattern);
    if (value == null && state == null) {
      throw entry.error("needs a 'pattern' for values, a 'state' pattern, or both");
    }
    Entry field = keys.entry("field");
    int index = field != null ? index(field, read) : value == null ? 0 : firstField(entry);
    return new Witnesses.Output(index, value, state);
  }

  private int firstField(Entry entry) {
    if (read.fields() == null || read.fields().isEmpty()) {
      throw entry.error("the reader has no fields whose values could be shown");
    }
    return 0;
  }

  private static Pattern pattern(Entry entry) {
    Pattern pattern = entry.parsed(Pattern::compile);
    if (pattern.matcher("").groupCount() == 0) {
      throw entry.error("the pattern needs a group in (parentheses) around what it reports");
    }
    return pattern;
  }

  private static int index(Entry name, DataSetWriter writer) {
    int index = writer.fieldIndex(name.text());
    if (index >= 0) {
      return index;
    }
    List<String> names =
        requireNonNullElse(writer.fields(), List.<FieldMetaData>of()).stream()
            .map(FieldMetaData::name)
            .toList();
    List<String> alike = names.stream().filter(name.text().strip()::equalsIgnoreCase).toList();
    if (alike.size() == 1) {
      return names.indexOf(alike.get(0));
    }
    throw name.error(
        "there is no field '%s'%s"
            .formatted(
                name.text(),
                names.isEmpty()
                    ? ""
                    : "; did you mean '" + Spelling.nearest(name.text(), names) + "'?"));
  }
}
