package org.uadpspec.spec.codec;

import io.kaitai.struct.KaitaiStream.KaitaiStructError;
import io.kaitai.struct.KaitaiStruct;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Locates fields by repeating a parsing step with the build of uadp.ksy that records positions,
 * which is too slow for every message.
 */
final class FieldTracer {

  /** Each byte may be a value, and a value with its positions takes nearly a kilobyte. */
  private static final long LONGEST_STEP =
      Math.max(1 << 16, Runtime.getRuntime().maxMemory() / 2048);

  /** A path into deeply nested values keeps this much of its start and of its end. */
  private static final int PATH_END = 80;

  private final List<Field> fields = new ArrayList<>();
  private final int end;

  private FieldTracer(int end) {
    this.end = end;
  }

  /** Whether {@link #trace} tells the fields of this step apart. */
  static boolean canTrace(Step step) {
    return step.to() - step.from() <= LONGEST_STEP;
  }

  /** The fields of a step. If it failed, the last one is where. */
  static List<Field> trace(byte[] bytes, Step step) {
    KaitaiStruct.ReadOnly original = step.struct();
    if (original == null || !canTrace(step)) {
      int length = step.to() - step.from();
      return List.of(new Field(step.path(), step.from(), length, Field.Kind.BYTES, null));
    }
    try {
      KaitaiStruct.ReadOnly twin =
          TracedType.of(original.getClass())
              .twin(original, new BoundedStream(bytes, step.from(), step.to()));
      try {
        twin._read();
      } catch (BufferUnderflowException | KaitaiStructError expected) {
        // What was read before the error is in the twin.
      }
      FieldTracer tracer = new FieldTracer(step.to());
      tracer.walk(twin, step.path());
      return tracer.fields;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the two builds of uadp.ksy differ", e);
    }
  }

  private void walk(Object struct, String path) throws ReflectiveOperationException {
    TracedType type = TracedType.of(struct.getClass());
    Map<?, ?> starts = (Map<?, ?>) type.starts().get(struct);
    Map<?, ?> ends = (Map<?, ?>) type.ends().get(struct);
    for (TracedType.Attribute attribute : type.attributes()) {
      if (!(starts.get(attribute.id()) instanceof Integer start)) {
        continue;
      }
      String name = pathOf(path, attribute.name());
      Object value = attribute.getter().invoke(struct);
      if (value instanceof List<?> elements) {
        List<?> from = type.positions(struct, "_arrStart", attribute);
        List<?> to = type.positions(struct, "_arrEnd", attribute);
        for (int i = 0; i < from.size(); i++) {
          Object element = i < elements.size() ? elements.get(i) : null;
          add(
              attribute.kind(),
              name + "[" + i + "]",
              element,
              (Integer) from.get(i),
              i < to.size() ? to.get(i) : null);
        }
      } else {
        add(attribute.kind(), name, value, start, ends.get(attribute.id()));
      }
    }
  }

  private void add(
      Field.Kind kind, String path, @Nullable Object value, int from, @Nullable Object to)
      throws ReflectiveOperationException {
    if (value instanceof KaitaiStruct) {
      walk(value, path);
    } else if (to instanceof Integer known && value instanceof Number number) {
      fields.add(new Field(path, from, known - from, kind, number.longValue()));
    } else {
      int stop = to instanceof Integer known ? known : end;
      fields.add(new Field(path, from, stop - from, Field.Kind.BYTES, null));
    }
  }

  private static String pathOf(String parent, String name) {
    if (parent.isEmpty() || name.isEmpty()) {
      return parent + name;
    }
    String path = parent + "." + name;
    return path.length() <= 3 * PATH_END
        ? path
        : path.substring(0, path.indexOf('.', PATH_END))
            + ".."
            + path.substring(path.lastIndexOf('.', path.length() - PATH_END));
  }
}
