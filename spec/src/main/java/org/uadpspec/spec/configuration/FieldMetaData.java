package org.uadpspec.spec.configuration;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.value.BuiltInType;

/**
 * One field of a DataSet, or one member of a structure.
 *
 * @param type Variant for a field of any type, ExtensionObject for a structure
 * @param arrayDimensions empty for a scalar; a dimension of 0 has no maximum
 * @param maxStringLength in bytes; 0 for no maximum
 * @param optional whether a structure may leave this member out
 * @param structure the members of a structure, which RawData needs
 */
public record FieldMetaData(
    String name,
    BuiltInType type,
    List<Integer> arrayDimensions,
    int maxStringLength,
    boolean promoted,
    boolean optional,
    @Nullable Structure structure) {

  /** The members of a structure; a union holds at most one of them. */
  public record Structure(boolean union, List<FieldMetaData> members) {
    /** Whether a mask or switch leads the members on the wire. */
    public boolean hasSelector() {
      return union || members.stream().anyMatch(FieldMetaData::optional);
    }
  }

  public static FieldMetaData of(String name, BuiltInType type) {
    return new FieldMetaData(name, type, List.of(), 0, false, false, null);
  }

  public boolean isArray() {
    return !arrayDimensions.isEmpty();
  }

  /** One element of this array. */
  public FieldMetaData element() {
    return new FieldMetaData(name, type, List.of(), maxStringLength, false, false, structure);
  }

  /** How many elements it holds at most; 0 if there is no maximum. */
  public long maxElements() {
    long product = 1;
    for (int dimension : arrayDimensions) {
      product = Math.min(product * dimension, Integer.MAX_VALUE);
    }
    return product;
  }

  /** The bytes of its slot in RawData, or -1 if the value decides. */
  public long rawSize() {
    if (isArray()) {
      long element = element().rawSize();
      int lengths = arrayDimensions.size() == 1 ? 4 : 4 + 4 * arrayDimensions.size();
      return element < 0 || maxElements() == 0
          ? -1
          : Math.min(lengths + element * maxElements(), Integer.MAX_VALUE);
    }
    if (structure != null) {
      long size = 0;
      for (FieldMetaData member : structure.members()) {
        long memberSize = member.rawSize();
        if (memberSize < 0) {
          return -1;
        }
        size = structure.union() ? Math.max(size, memberSize) : size + memberSize;
      }
      return Math.min(size + (structure.hasSelector() ? 4 : 0), Integer.MAX_VALUE);
    }
    if (type.isText()) {
      return maxStringLength == 0 ? -1 : 4L + maxStringLength;
    }
    if (type == BuiltInType.GUID) {
      return 16;
    }
    return type.width() == 0 ? -1 : type.width();
  }

  /** Its type and shape, such as {@code Int32[2, 3]}. */
  public String typeText() {
    return type + (isArray() ? arrayDimensions.toString() : "");
  }
}
