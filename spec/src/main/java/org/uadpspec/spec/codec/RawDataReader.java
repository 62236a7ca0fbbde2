package org.uadpspec.spec.codec;

import static org.uadpspec.spec.codec.ParseError.Part.RAW_DATA;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.Parser.Malformed;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.generated.Uadp;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.Value.Padded.Slot;

/** Reads RawData fields as their metadata lays them out (Part 14, 7.2.4.5.11). */
final class RawDataReader {
  private final Parser parser;
  private final Deviation deviation;
  private boolean paddingIsZero = true;

  RawDataReader(Parser parser, Deviation deviation) {
    this.parser = parser;
    this.deviation = deviation;
  }

  boolean paddingIsZero() {
    return paddingIsZero;
  }

  Value read(FieldMetaData field) throws Malformed {
    if (field.isArray()) {
      return field.arrayDimensions().size() == 1 ? array(field) : matrix(field);
    }
    FieldMetaData.Structure structure = field.structure();
    if (structure != null) {
      return structure.union() ? union(field, structure) : structure(structure);
    }
    int start = parser.position();
    Value value =
        ParsedValues.value(
            parser.read(new Uadp.BuiltIn(parser.stream(), field.type().id(), 0), RAW_DATA));
    if (value instanceof Value.Text text && field.maxStringLength() > 0) {
      requireAtMost(text.length(), field.maxStringLength(), "Length", start);
      return padded(value, Slot.STRING, field.maxStringLength() - text.length());
    }
    return value;
  }

  private Value array(FieldMetaData field) throws Malformed {
    int start = parser.position();
    int length = parser.read(new Uadp.RawArrayLength(parser.stream()), RAW_DATA).numElements();
    List<Value> elements = elements(field, Math.max(0, length), "ArrayLength", start);
    return filled(field, new Value.Array(field.type(), length, elements), elements.size());
  }

  private Value matrix(FieldMetaData field) throws Malformed {
    int start = parser.position();
    Value.Array dimensions =
        ParsedValues.array(
            parser.read(new Uadp.RawMatrixDimensions(parser.stream()), RAW_DATA).arrayDimensions());
    int rank = field.arrayDimensions().size();
    if (dimensions.length() > 0 && dimensions.length() != rank) {
      throw parser.malformed(
          RAW_DATA,
          "ArrayDimensions",
          start,
          "it has %d dimensions, and the metadata %d",
          dimensions.length(),
          rank);
    }
    long count = dimensions.elements().isEmpty() ? 0 : 1;
    for (long dimension : dimensions.numbers()) {
      count = Math.min(count * Math.max(0, dimension), Integer.MAX_VALUE);
    }
    List<Value> elements = elements(field, (int) count, "ArrayDimensions", start);
    return filled(field, new Value.Matrix(field.type(), dimensions, elements), elements.size());
  }

  private List<Value> elements(FieldMetaData field, int count, String countName, int start)
      throws Malformed {
    if (field.maxElements() > 0) {
      requireAtMost(count, field.maxElements(), countName, start);
    }
    FieldMetaData element = field.element();
    List<Value> elements = new ArrayList<>(Math.min(count, parser.remaining()));
    for (int i = 0; i < count; i++) {
      elements.add(read(element));
    }
    return elements;
  }

  private Value filled(FieldMetaData field, Value array, int count) throws Malformed {
    long size = field.element().rawSize();
    return size < 0 || field.maxElements() == 0
        ? array
        : padded(array, Slot.ARRAY, (field.maxElements() - count) * size);
  }

  private Value structure(FieldMetaData.Structure structure) throws Malformed {
    long mask = structure.hasSelector() ? selector() : -1;
    List<Value> members = new ArrayList<>();
    int optional = 0;
    for (FieldMetaData member : structure.members()) {
      boolean absent = member.optional() && (mask >> optional++ & 1) == 0;
      members.add(
          absent ? padded(null, Slot.OPTIONAL, Math.max(0, member.rawSize())) : read(member));
    }
    return new Value.Structure(mask, members);
  }

  private Value union(FieldMetaData field, FieldMetaData.Structure union) throws Malformed {
    int start = parser.position();
    long selected = selector();
    requireAtMost(selected, union.members().size(), "Selector", start);
    FieldMetaData member = selected == 0 ? null : union.members().get((int) selected - 1);
    Value value = new Value.Structure(selected, member == null ? List.of() : List.of(read(member)));
    return field.rawSize() < 0
        ? value
        : padded(value, Slot.UNION, field.rawSize() - 4 - (member == null ? 0 : member.rawSize()));
  }

  private long selector() throws Malformed {
    return parser.read(new Uadp.RawSelector(parser.stream()), RAW_DATA).selector();
  }

  private void requireAtMost(long actual, long most, String name, int offset) throws Malformed {
    if (actual > most) {
      throw parser.malformed(
          RAW_DATA, name, offset, "it is %d, and the metadata allows %d", actual, most);
    }
  }

  private Value padded(@Nullable Value value, Slot slot, long bytes) throws Malformed {
    int due = (int) Math.min(bytes, Integer.MAX_VALUE);
    Bytes padding =
        deviation.leavesUnpadded(slot) ? Bytes.EMPTY : parser.take(due, "Padding", RAW_DATA);
    paddingIsZero &= padding.isAllZero();
    return new Value.Padded(value, slot, due, padding);
  }
}
