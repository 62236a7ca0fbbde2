package org.uadpspec.spec.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.kaitai.struct.KaitaiStream;
import io.kaitai.struct.KaitaiStream.KaitaiStructError;
import io.kaitai.struct.KaitaiStruct;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a parsing step with the build of uadp.ksy that records positions. That build is too slow
 * for every message, and shares no types with the fast one, hence the reflection.
 */
final class FieldTracer {
  private static final String TRACED = "org.uadpspec.spec.generated.traced.Uadp$";

  /** Ids that only wrap their content, and would clutter a path. */
  private static final Set<String> UNNAMED =
      Set.of("value", "scalar", "fieldValue", "knownType", "nestingLimit");

  /** The standard's spelling, where the grammar's id differs: its {@code -orig-id} keys. */
  private static final Map<String, String> SPELLINGS = spellings();

  private final List<Field> fields = new ArrayList<>();
  private final int end;

  private FieldTracer(int end) {
    this.end = end;
  }

  /** The fields of a step. If it failed, the last one is where. */
  static List<Field> trace(byte[] bytes, Step step) {
    KaitaiStruct.ReadOnly original = step.struct();
    if (original == null) {
      int length = step.to() - step.from();
      return List.of(new Field(step.path(), step.from(), length, Field.Kind.BYTES, null));
    }
    try {
      KaitaiStruct.ReadOnly twin = twin(original, new BoundedStream(bytes, step.from(), step.to()));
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

  private static KaitaiStruct.ReadOnly twin(KaitaiStruct.ReadOnly original, KaitaiStream stream)
      throws ReflectiveOperationException {
    Class<?> type = Class.forName(TRACED + original.getClass().getSimpleName());
    Constructor<?> shortest =
        Collections.min(
            List.of(type.getConstructors()),
            Comparator.comparingInt(Constructor::getParameterCount));
    Object[] arguments = new Object[shortest.getParameterCount()];
    arguments[0] = stream;
    for (int i = 1; i < arguments.length; i++) {
      arguments[i] = Array.get(Array.newInstance(shortest.getParameterTypes()[i], 1), 0);
    }
    Object twin = shortest.newInstance(arguments);
    // Parameters are primitive fields; the other primitives are overwritten as they are read.
    for (java.lang.reflect.Field field : original.getClass().getDeclaredFields()) {
      if (field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
        java.lang.reflect.Field target = type.getDeclaredField(field.getName());
        field.setAccessible(true);
        target.setAccessible(true);
        target.set(twin, field.get(original));
      }
    }
    return (KaitaiStruct.ReadOnly) twin;
  }

  private void walk(Object struct, String path) throws ReflectiveOperationException {
    Class<?> type = struct.getClass();
    Map<?, ?> starts = (Map<?, ?>) type.getField("_attrStart").get(struct);
    Map<?, ?> ends = (Map<?, ?>) type.getField("_attrEnd").get(struct);
    for (String id : (String[]) type.getField("_seqFields").get(null)) {
      if (!(starts.get(id) instanceof Integer start)) {
        continue;
      }
      String name = pathOf(path, id);
      Object value = type.getMethod(id).invoke(struct);
      if (value instanceof List<?> elements) {
        List<?> from = positions(struct, "_arrStart", id);
        List<?> to = positions(struct, "_arrEnd", id);
        for (int i = 0; i < from.size(); i++) {
          Object element = i < elements.size() ? elements.get(i) : null;
          add(
              id,
              name + "[" + i + "]",
              element,
              (Integer) from.get(i),
              i < to.size() ? to.get(i) : null);
        }
      } else {
        add(id, name, value, start, ends.get(id));
      }
    }
  }

  private static List<?> positions(Object struct, String map, String id)
      throws ReflectiveOperationException {
    Object positions = ((Map<?, ?>) struct.getClass().getField(map).get(struct)).get(id);
    return positions == null ? List.of() : (List<?>) positions;
  }

  private void add(String id, String path, @Nullable Object value, int from, @Nullable Object to)
      throws ReflectiveOperationException {
    if (value instanceof KaitaiStruct) {
      walk(value, path);
    } else if (to instanceof Integer known) {
      Long number = value instanceof Number n ? n.longValue() : null;
      fields.add(new Field(path, from, known - from, kind(id, number), number));
    } else {
      fields.add(new Field(path, from, end - from, Field.Kind.BYTES, null));
    }
  }

  private static Field.Kind kind(String id, @Nullable Long number) {
    if (number == null) {
      return Field.Kind.BYTES;
    }
    if (id.startsWith("num")) {
      return Field.Kind.COUNT;
    }
    if (id.startsWith("len")) {
      return Field.Kind.LENGTH;
    }
    if (id.startsWith("ofs") || id.equals("fieldIndex")) {
      return Field.Kind.POSITION;
    }
    return id.matches(".*(Flags\\d?|Mask|Type|State|encodingByte|selector)")
        ? Field.Kind.FLAGS
        : Field.Kind.NUMBER;
  }

  private static String pathOf(String parent, String id) {
    if (UNNAMED.contains(id)) {
      return parent;
    }
    String capitalised = Character.toUpperCase(id.charAt(0)) + id.substring(1);
    String name = SPELLINGS.getOrDefault(id.toLowerCase(Locale.ROOT), capitalised);
    return parent.isEmpty() ? name : parent + "." + name;
  }

  private static Map<String, String> spellings() {
    try (InputStream grammar = requireNonNull(FieldTracer.class.getResourceAsStream("uadp.ksy"))) {
      Map<String, String> spellings = new HashMap<>();
      Pattern.compile("- id: (\\w+)\\s+-orig-id: (\\w+)")
          .matcher(new String(grammar.readAllBytes(), UTF_8))
          .results()
          .forEach(match -> spellings.put(match.group(1).replace("_", ""), match.group(2)));
      return spellings;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
