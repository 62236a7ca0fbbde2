package org.uadpspec.spec.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.kaitai.struct.KaitaiStream;
import io.kaitai.struct.KaitaiStruct;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A type of the build of uadp.ksy that records positions. That build shares no types with the fast
 * one, hence the reflection, which is done once for each type.
 *
 * @param attributes in the order in which they are read
 */
record TracedType(
    Class<?> type,
    List<Attribute> attributes,
    java.lang.reflect.Field starts,
    java.lang.reflect.Field ends) {
  private static final String TRACED = "org.uadpspec.spec.generated.traced.Uadp$";

  /** Ids that only wrap their content, and would clutter a path. */
  private static final Set<String> UNNAMED =
      Set.of("value", "scalar", "fieldValue", "knownType", "nestingLimit");

  /** The standard's spelling, where the grammar's id differs: its {@code -orig-id} keys. */
  private static final Map<String, String> SPELLINGS = spellings();

  private static final ClassValue<TracedType> KNOWN =
      new ClassValue<>() {
        @Override
        protected TracedType computeValue(Class<?> either) {
          try {
            return describe(Class.forName(TRACED + either.getSimpleName()));
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("the two builds of uadp.ksy differ", e);
          }
        }
      };

  /**
   * One member of a type.
   *
   * @param name its name in a path; empty if it has none
   * @param kind what it is if it holds a number
   */
  record Attribute(String id, String name, Field.Kind kind, Method getter) {}

  /** The traced type for a type of either build. */
  static TracedType of(Class<?> either) {
    return KNOWN.get(either);
  }

  private static TracedType describe(Class<?> type) throws ReflectiveOperationException {
    List<Attribute> attributes = new ArrayList<>();
    for (String id : (String[]) type.getField("_seqFields").get(null)) {
      attributes.add(new Attribute(id, nameOf(id), kindOf(id), type.getMethod(id)));
    }
    return new TracedType(type, attributes, type.getField("_attrStart"), type.getField("_attrEnd"));
  }

  /** An unread instance with the parameters of {@code original}, which is of the fast build. */
  KaitaiStruct.ReadOnly twin(KaitaiStruct.ReadOnly original, KaitaiStream stream)
      throws ReflectiveOperationException {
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

  /** Where the elements of a list start or end: {@code map} is _arrStart or _arrEnd. */
  List<?> positions(Object struct, String map, Attribute list) throws ReflectiveOperationException {
    Object positions = ((Map<?, ?>) type.getField(map).get(struct)).get(list.id());
    return positions == null ? List.of() : (List<?>) positions;
  }

  private static Field.Kind kindOf(String id) {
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

  private static String nameOf(String id) {
    String capitalised = Character.toUpperCase(id.charAt(0)) + id.substring(1);
    return UNNAMED.contains(id)
        ? ""
        : SPELLINGS.getOrDefault(id.toLowerCase(Locale.ROOT), capitalised);
  }

  private static Map<String, String> spellings() {
    try (InputStream grammar = requireNonNull(TracedType.class.getResourceAsStream("uadp.ksy"))) {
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
