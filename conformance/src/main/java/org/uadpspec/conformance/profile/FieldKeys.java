package org.uadpspec.conformance.profile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.value.BuiltInType;

/** Reads the {@code fields} of one profile. */
final class FieldKeys {
  /** YAML aliases can make a small file describe any number of fields. */
  private static final int MOST_FIELDS = 200_000;

  private static final int DEEPEST_STRUCTURE = 16;
  private static final int MOST_OPTIONAL_MEMBERS = 32;
  private static final int MOST_DIMENSIONS = 32;

  private int total;

  List<FieldMetaData> fields(Entry list) {
    return fields(list, 0);
  }

  private List<FieldMetaData> fields(Entry list, int depth) {
    if (depth > DEEPEST_STRUCTURE) {
      throw list.error("structures nest deeper than " + DEEPEST_STRUCTURE + " levels");
    }
    List<FieldMetaData> fields = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Entry entry : list.list()) {
      if (++total > MOST_FIELDS) {
        throw entry.error("the profile has more than " + MOST_FIELDS + " fields");
      }
      FieldMetaData field = field(entry, fields.size(), depth);
      if (!names.add(field.name())) {
        throw entry.error("two fields are named '" + field.name() + "'");
      }
      fields.add(field);
    }
    return List.copyOf(fields);
  }

  private FieldMetaData field(Entry entry, int index, int depth) {
    Section keys =
        entry.section(
            "name",
            "type",
            "arrayDimensions",
            "maxStringLength",
            "promoted",
            "structure",
            "union",
            "isOptional");
    FieldMetaData.Structure structure = structure(keys, depth);
    BuiltInType type =
        structure == null
            ? keys.require("type").choice(BuiltInType.values())
            : BuiltInType.EXTENSION_OBJECT;
    if (type == BuiltInType.NULL) {
      throw keys.require("type")
          .error("no field is of type Null; a field of any type is a Variant");
    }
    List<Integer> dimensions =
        keys.get(
            "arrayDimensions", e -> e.oneOrMore().stream().map(Entry::count).toList(), List.of());
    if (dimensions.size() > MOST_DIMENSIONS) {
      throw keys.require("arrayDimensions").error("more than " + MOST_DIMENSIONS + " dimensions");
    }
    boolean optional = keys.get("isOptional", Entry::bool, false);
    if (optional && depth == 0) {
      throw keys.require("isOptional").error("only a member of a structure can be optional");
    }
    return new FieldMetaData(
        keys.get("name", Entry::text, "field" + (index + 1)),
        type,
        dimensions,
        keys.get("maxStringLength", Entry::count, 0),
        keys.get("promoted", Entry::bool, false),
        optional,
        structure);
  }

  private FieldMetaData.@Nullable Structure structure(Section keys, int depth) {
    Entry union = keys.entry("union");
    Entry members = union == null ? keys.entry("structure") : union;
    if (members == null) {
      return null;
    }
    if (union != null && keys.entry("structure") != null) {
      throw union.error("a field is a structure or a union, not both");
    }
    Entry type = keys.entry("type");
    if (type != null && type.choice(BuiltInType.values()) != BuiltInType.EXTENSION_OBJECT) {
      throw type.error("a structure or union needs no type");
    }
    List<FieldMetaData> fields = fields(members, depth + 1);
    if (fields.isEmpty()) {
      throw members.error("needs at least one member");
    }
    if (fields.stream().filter(FieldMetaData::optional).count() > MOST_OPTIONAL_MEMBERS) {
      throw members.error("at most " + MOST_OPTIONAL_MEMBERS + " members can be optional");
    }
    return new FieldMetaData.Structure(union != null, fields);
  }
}
