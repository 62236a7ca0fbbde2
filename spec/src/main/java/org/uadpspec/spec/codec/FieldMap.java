package org.uadpspec.spec.codec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of one message, in the order of their bytes, as the parser found them. */
public record FieldMap(List<Field> fields) {

  static FieldMap of(byte[] bytes, @Nullable Step last) {
    Deque<Step> steps = new ArrayDeque<>();
    for (Step step = last; step != null; step = step.previous()) {
      steps.addFirst(step);
    }
    List<Field> fields = new ArrayList<>();
    steps.forEach(step -> fields.addAll(FieldTracer.trace(bytes, step)));
    fields.sort(Comparator.comparingInt(Field::offset));
    return new FieldMap(List.copyOf(fields));
  }

  /** The path of a DataSetMessage. */
  public static String dataSetMessage(int index) {
    return "DataSetMessage[" + index + "]";
  }

  /** The path of a field within its DataSetMessage. */
  public static String field(int index) {
    return "Fields[" + index + "]";
  }

  /** The field at {@code path}, or the span of all fields below it; null if there is none. */
  public @Nullable Field find(String path) {
    List<Field> found =
        fields.stream()
            .filter(
                field ->
                    field.path().equals(path)
                        || field.path().startsWith(path + ".")
                        || field.path().startsWith(path + "["))
            .toList();
    if (found.size() <= 1) {
      return found.isEmpty() ? null : found.get(0);
    }
    int from = found.get(0).offset();
    return new Field(path, from, found.get(found.size() - 1).end() - from, Field.Kind.BYTES, null);
  }
}
