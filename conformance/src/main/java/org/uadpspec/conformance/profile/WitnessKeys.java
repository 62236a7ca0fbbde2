package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;

/** Reads the {@code witness} section of one reader. */
final class WitnessKeys {
  private static final Pattern NODE_ID =
      Pattern.compile(
          "(?:ns=(\\d{1,5});|nsu=[^;]+;)?(?:i=(\\d{1,10})|s=.+|b=[A-Za-z0-9+/]+={0,2}"
              + "|g=\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})");

  private final DataSetWriter read;
  private final @Nullable Publisher device;

  WitnessKeys(DataSetWriter read, @Nullable Publisher device) {
    this.read = read;
    this.device = device;
  }

  Witnesses witnesses(Entry entry) {
    // A monitoring reader always has that witness; a profile may name it all the same.
    if (!entry.isMapping() && !entry.isList() && entry.text().equalsIgnoreCase("monitoring")) {
      return Witnesses.NONE;
    }
    Section keys = entry.section("monitoring", "echo", "output", "opcua");
    return new Witnesses(
        keys.get("echo", e -> e.oneOrMore().stream().map(this::echo).toList(), List.of()),
        keys.get("output", this::output),
        keys.get("opcua", this::opcua));
  }

  private Witnesses.OpcUa opcua(Entry entry) {
    List<Witnesses.Variable> targets = new ArrayList<>();
    String state = null;
    for (Entry item : entry.oneOrMore()) {
      Section keys = item.section("field", "node", "state");
      Entry field = keys.entry("field");
      Entry shown = keys.entry("state");
      if (shown != null) {
        state = shown.text().equals(Witnesses.OpcUa.BROWSE) ? shown.text() : nodeId(shown);
      }
      if (field != null || shown == null || keys.entry("node") != null) {
        int index = field == null ? firstField(item) : index(field, read);
        targets.add(new Witnesses.Variable(index, nodeId(keys.require("node"))));
      }
    }
    return new Witnesses.OpcUa(List.copyOf(targets), state);
  }

  private static String nodeId(Entry entry) {
    String text = entry.text().strip();
    Matcher id = NODE_ID.matcher(text);
    if (!id.matches()
        || (id.group(1) != null && Integer.parseInt(id.group(1)) > 0xffff)
        || (id.group(2) != null && Long.parseLong(id.group(2)) > 0xffffffffL)) {
      throw entry.error("'" + text + "' is no NodeId such as \"ns=1;s=value\" or \"nsu=URI;i=5\"");
    }
    return text;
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
