package org.uadpspec.conformance.learn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.StructureType;
import org.eclipse.milo.opcua.stack.core.types.structured.DataTypeSchemaHeader;
import org.eclipse.milo.opcua.stack.core.types.structured.FieldMetaData;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureDefinition;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureField;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.BuiltInType;

/** Words the fields of a configuration's DataSetMetaData, with the structures that it describes. */
final class FieldDrafts {
  private static final int DEEPEST_STRUCTURE = 8;
  private static final int MOST_MEMBERS = 20_000;

  /** The standard's subtypes that configurations commonly name, by their numeric NodeId. */
  private static final Map<Long, BuiltInType> SUBTYPES =
      Map.of(
          29L, BuiltInType.INT32, // Enumeration
          288L, BuiltInType.UINT32, // IntegerId
          289L, BuiltInType.UINT32, // Counter
          290L, BuiltInType.DOUBLE, // Duration
          294L, BuiltInType.DATE_TIME, // UtcTime
          295L, BuiltInType.STRING, // LocaleId
          20998L, BuiltInType.UINT32); // VersionTime

  private final Map<NodeId, StructureDefinition> structures = new HashMap<>();
  private final Map<NodeId, Integer> simpleTypes = new HashMap<>();
  private int members;

  FieldDrafts(List<DataTypeSchemaHeader> schemas) {
    for (DataTypeSchemaHeader schema : schemas) {
      ComponentDrafts.all(schema.getStructureDataTypes())
          .forEach(
              type -> structures.putIfAbsent(type.getDataTypeId(), type.getStructureDefinition()));
      ComponentDrafts.all(schema.getEnumDataTypes())
          .forEach(
              type ->
                  simpleTypes.putIfAbsent(type.getDataTypeId(), type.getBuiltInType().intValue()));
      ComponentDrafts.all(schema.getSimpleDataTypes())
          .forEach(
              type ->
                  simpleTypes.putIfAbsent(type.getDataTypeId(), type.getBuiltInType().intValue()));
    }
  }

  List<Draft> fields(List<FieldMetaData> fields) {
    Set<String> names = new HashSet<>();
    List<Draft> drafts = new ArrayList<>();
    for (FieldMetaData field : fields) {
      BuiltInType type =
          field.getBuiltInType().intValue() == 0
              ? typeOf(field.getDataType())
              : BuiltInType.of(field.getBuiltInType().intValue());
      // A rank of -2 or -3 allows a scalar as well as an array, which only a Variant can say.
      boolean open = type == null || field.getValueRank() < -1;
      List<String> keys =
          keys(
              open ? BuiltInType.VARIANT : requireNonNull(type),
              field.getDataType(),
              field.getValueRank(),
              field.getArrayDimensions(),
              field.getMaxStringLength(),
              0);
      if (field.getFieldFlags().getPromotedField()) {
        keys.add("promoted: true");
      }
      if (open) {
        keys.removeIf(key -> key.startsWith("arrayDimensions"));
      }
      drafts.add(
          new Draft()
              .line(
                  Draft.field(Draft.unique(field.getName(), names), keys),
                  open ? "guess: the file leaves the type open" : ""));
    }
    return drafts;
  }

  private List<String> keys(
      BuiltInType type,
      NodeId dataType,
      int rank,
      UInteger @Nullable [] dimensions,
      UInteger maxStringLength,
      int depth) {
    String structure = type == BuiltInType.EXTENSION_OBJECT ? structure(dataType, depth) : null;
    List<String> keys = new ArrayList<>(List.of(structure == null ? "type: " + type : structure));
    List<UInteger> given = ComponentDrafts.all(dimensions);
    if (rank > 0 || (rank == 0 && !given.isEmpty())) {
      keys.add(
          "arrayDimensions: "
              + (given.isEmpty() ? Collections.nCopies(Math.min(rank, 33), 0) : given));
    }
    if (type.isText() && maxStringLength.intValue() > 0) {
      keys.add("maxStringLength: " + maxStringLength);
    }
    return keys;
  }

  /** The key with the members; null unless the file describes all of them. */
  private @Nullable String structure(NodeId dataType, int depth) {
    StructureDefinition definition = structures.get(dataType);
    if (definition == null || depth >= DEEPEST_STRUCTURE) {
      return null;
    }
    Set<String> names = new HashSet<>();
    List<String> drafted = new ArrayList<>();
    for (StructureField member : ComponentDrafts.all(definition.getFields())) {
      BuiltInType type = typeOf(member.getDataType());
      if (type == null || ++members > MOST_MEMBERS) {
        return null;
      }
      List<String> keys =
          keys(
              type,
              member.getDataType(),
              member.getValueRank(),
              member.getArrayDimensions(),
              member.getMaxStringLength(),
              depth + 1);
      if (member.getIsOptional()
          && definition.getStructureType() == StructureType.StructureWithOptionalFields) {
        keys.add("isOptional: true");
      }
      drafted.add(Draft.field(Draft.unique(member.getName(), names), keys));
    }
    boolean union =
        definition.getStructureType() == StructureType.Union
            || definition.getStructureType() == StructureType.UnionWithSubtypedValues;
    return drafted.isEmpty() ? null : (union ? "union: " : "structure: ") + drafted;
  }

  private @Nullable BuiltInType typeOf(NodeId dataType) {
    if (structures.containsKey(dataType)) {
      return BuiltInType.EXTENSION_OBJECT;
    }
    int described = simpleTypes.getOrDefault(dataType, 0);
    if (described != 0) {
      return BuiltInType.of(described);
    }
    if (dataType.getNamespaceIndex().intValue() != 0
        || !(dataType.getIdentifier() instanceof UInteger id)) {
      return null;
    }
    return id.longValue() >= 1 && id.longValue() <= BuiltInType.DIAGNOSTIC_INFO.id()
        ? BuiltInType.of(id.intValue())
        : SUBTYPES.get(id.longValue());
  }
}
