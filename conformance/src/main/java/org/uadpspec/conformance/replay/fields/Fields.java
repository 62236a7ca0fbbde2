package org.uadpspec.conformance.replay.fields;

import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Spelling;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.codec.FieldMap;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.value.DateTimes;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.ValueText;

/** The fields of one message. */
public final class Fields {
  private static final String WRITER_IDS = "PayloadHeader.DataSetWriterIds";

  private final Decoded decoded;
  private final FieldMap map;
  private final byte[] bytes;
  private final Map<String, Item> items = new LinkedHashMap<>();

  public Fields(Decoded decoded) {
    this.decoded = decoded;
    map = decoded.fields();
    bytes = decoded.clearBytes().toArray();
    for (Field field : map.fields()) {
      String path = field.path();
      String alias =
          path.startsWith(WRITER_IDS)
              ? "DataSetMessage" + path.substring(WRITER_IDS.length()) + ".DataSetWriterId"
              : "";
      items.putIfAbsent(path, new Item(path, alias, text(field), new Item.InBytes(field)));
    }
    PublisherId id = decoded.header().publisherId();
    if (id != null) {
      items.put("PublisherId", new Item("PublisherId", "", id.valueText(), new Item.OfPublisher()));
    }
    List<DataSetMessage> messages = decoded.message().dataSetMessages();
    for (int i = 0; i < messages.size(); i++) {
      addValues(i, messages.get(i));
    }
  }

  private String text(Field field) {
    Long number = field.number();
    if (number == null) {
      return HexFormat.of().formatHex(bytes, field.offset(), field.end());
    }
    return field.path().endsWith("Timestamp") && number != 0
        ? DateTimes.toInstant(number).toString()
        : number.toString();
  }

  private void addValues(int index, DataSetMessage message) {
    WriterGroup group = decoded.group();
    DataSetWriter writer = group == null ? null : group.writer(message.dataSetWriterId());
    List<FieldMetaData> metaData =
        writer == null ? List.of() : requireNonNullElse(writer.fields(), List.of());
    List<Value> values = message.values();
    for (int position = 0; position < values.size(); position++) {
      Value bare = values.get(position).bare();
      if (bare == null) {
        continue;
      }
      int field =
          message.body() instanceof DataSetMessage.Delta delta
              ? delta.changes().get(position).fieldIndex()
              : position;
      String path = FieldMap.dataSetMessage(index) + "." + FieldMap.field(position);
      String name = field < metaData.size() ? metaData.get(field).name() : "";
      items.put(
          path,
          new Item(path, name, ValueText.of(bare), new Item.InDataSet(index, position, -1, bare)));
      List<Value> elements = bare instanceof Value.Array array ? array.elements() : List.of();
      for (int i = 0; i < elements.size(); i++) {
        Value element = requireNonNullElse(elements.get(i).bare(), elements.get(i));
        String at = "[" + i + "]";
        items.put(
            path + at,
            new Item(
                path + at,
                name.isEmpty() ? "" : name + at,
                ValueText.of(element),
                new Item.InDataSet(index, position, i, element)));
      }
    }
  }

  Decoded decoded() {
    return decoded;
  }

  FieldMap map() {
    return map;
  }

  byte[] clearBytes() {
    return bytes.clone();
  }

  @Nullable Item at(String path) {
    return items.get(path);
  }

  /** The fields that a name may mean. */
  List<Item> named(String name) {
    List<Item> exact = items.values().stream().filter(item -> item.isExactly(name)).toList();
    return exact.isEmpty()
        ? items.values().stream().filter(item -> item.answersTo(name)).toList()
        : exact;
  }

  public boolean has(String name) {
    return !named(name).isEmpty();
  }

  /** The paths, the profile's names, and the last part of each path. */
  public SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>();
    for (Item item : items.values()) {
      if (!(item.place() instanceof Item.InDataSet value && value.element() > 0)) {
        names.add(item.path());
        names.add(item.path().substring(item.path().lastIndexOf('.') + 1));
        names.add(item.alias());
      }
    }
    names.remove("");
    return names;
  }

  /** Whether a field's name starts as this one does, and is about as long. */
  public boolean hasNearly(String name) {
    return names().stream()
        .anyMatch(
            known ->
                known.regionMatches(true, 0, name, 0, 3)
                    && Math.abs(known.length() - name.length()) <= 1
                    && !name.matches(".*\\d.*"));
  }

  /** The complaint about a name that means nothing here. */
  public String unknown(String name) {
    SortedSet<String> names = names();
    return "there is no field '"
        + name
        + "'"
        + (names.isEmpty() ? "" : "; did you mean '" + Spelling.nearest(name, names) + "'?");
  }
}
