package org.uadpspec.spec.codec;

import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.uadpspec.spec.message.ActionHeader;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessage.Body;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Arbitrary messages that the encoder can write and the parser can follow without a profile. */
final class Messages {
  private Messages() {}

  static Arbitrary<NetworkMessage> any() {
    return Arbitraries.fromGenerator(
        random -> net.jqwik.api.Shrinkable.unshrinkable(message(random)));
  }

  private static NetworkMessage message(Random random) {
    NetworkMessageHeader header = header(random);
    return switch (random.nextInt(8)) {
      case 0 ->
          NetworkMessage.of(
              Chunks.header(header, random.nextInt(65536)),
              new Payload.Chunk(
                  random.nextInt(65536), u32(random), u32(random), bytes(random), Bytes.EMPTY));
      case 1 ->
          NetworkMessage.of(
              header.withTypeCode(1), Payload.Probe.about(2 + random.nextInt(2), ids(random)));
      case 2 ->
          NetworkMessage.of(
              header.withTypeCode(2), Announcements.of(random.nextInt(65536), announced(random)));
      case 3 ->
          new NetworkMessage(
                  header
                      .withDataSetWriterIds(List.of())
                      .withBits(0, NetworkMessageHeader.ACTION_HEADER),
                  new ActionHeader(
                      0x1f,
                      text(random, BuiltInType.STRING),
                      text(random, BuiltInType.BYTE_STRING),
                      variant(random, 1),
                      random.nextDouble()),
                  Payload.NONE,
                  Bytes.EMPTY)
              .withDataSetMessages(List.of(dataSetMessage(random)));
      default ->
          NetworkMessage.of(
              header.withDataSetWriterIds(List.of()),
              some(random, 1, () -> dataSetMessage(random)));
    };
  }

  private static NetworkMessageHeader header(Random random) {
    NetworkMessageHeader header =
        NetworkMessageHeader.MINIMAL
            .withPublisherId(publisherId(random))
            .withDataSetClassId(uuid(random))
            .withGroup(
                new GroupHeader(
                    random.nextInt(16),
                    random.nextInt(),
                    random.nextLong(),
                    random.nextInt(),
                    random.nextInt()));
    if (random.nextBoolean()) {
      header = header.withTimestamp(random.nextLong()).withPicoSeconds(random.nextInt(65536));
    }
    if (random.nextInt(4) == 0) {
      header = header.withPromotedFields(some(random, 0, () -> variant(random, 2)));
    }
    if (random.nextInt(4) == 0) {
      header = header.withSecurity(new SecurityHeader(0, u32(random), bytes(random), 0));
    }
    return random.nextInt(8) == 0 ? NetworkMessageHeader.MINIMAL : header;
  }

  private static DataSetMessage dataSetMessage(Random random) {
    boolean dataValues = random.nextBoolean();
    Supplier<Value> field = () -> dataValues ? dataValue(random, 3) : variant(random, 3);
    DataSetMessageType type = List.of(DataSetMessageType.values()).get(random.nextInt(6));
    int members = random.nextInt(65536) & DataSetMessageHeader.MEMBERS;
    DataSetMessageHeader header =
        new DataSetMessageHeader(
                members,
                random.nextInt(),
                random.nextLong(),
                random.nextInt(),
                random.nextInt(),
                random.nextLong(),
                random.nextLong())
            .withValid(true)
            .withType(type)
            .withEncoding(dataValues ? FieldEncoding.DATA_VALUE : FieldEncoding.VARIANT);
    Body fields = new DataSetMessage.Fields(some(random, 0, field));
    Body body =
        switch (type) {
          case KEEP_ALIVE -> DataSetMessage.EMPTY;
          case KEY_FRAME -> random.nextInt(8) == 0 ? DataSetMessage.EMPTY : fields;
          case DELTA_FRAME ->
              new DataSetMessage.Delta(
                  some(
                      random,
                      0,
                      () -> new DataSetMessage.Change(random.nextInt(65536), field.get())));
          case EVENT -> fields;
          default ->
              new DataSetMessage.Action(
                  random.nextInt(65536), random.nextInt(65536), random.nextInt(3), fields);
        };
    DataSetMessage message = DataSetMessage.of(random.nextInt(65536), header, body);
    if (random.nextInt(4) == 0) {
      message =
          message.withStatusBlock(
              some(
                  random,
                  1,
                  () ->
                      ReaderStatus.of(
                          random.nextBoolean() ? publisherId(random) : null,
                          random.nextInt(3),
                          random.nextInt(3),
                          random.nextInt(256))));
    }
    return body.equals(DataSetMessage.EMPTY)
        ? message
        : message.withPadding(Bytes.zeros(random.nextInt(3)));
  }

  private static Announced announced(Random random) {
    return random.nextBoolean()
        ? new Announced.MetaData(
            random.nextInt(65536),
            "Größe",
            some(random, 0, () -> new Announced.Field("f", random.nextInt(26), -1)),
            uuid(random),
            u32(random),
            u32(random),
            u32(random))
        : new Announced.WriterConfiguration(
            ids(random),
            random.nextInt(65536),
            random.nextDouble(),
            random.nextDouble(),
            ids(random),
            random.nextInt(3),
            some(random, 0, () -> u32(random)));
  }

  private static Value.Variant variant(Random random, int depth) {
    BuiltInType type = BuiltInType.of(random.nextInt(depth == 0 ? 23 : 26));
    if (type == BuiltInType.NULL) {
      return Value.Variant.NULL;
    }
    List<Value> elements = some(random, 0, () -> value(random, type, depth - 1));
    return Value.Variant.of(
        switch (random.nextInt(8)) {
          case 0 -> Value.Array.of(type, elements);
          case 1 -> new Value.Array(type, -1, List.of());
          case 2 ->
              new Value.Matrix(
                  type,
                  Value.Array.ofNumbers(BuiltInType.INT32, List.of(1, elements.size())),
                  elements);
          default -> value(random, type, depth - 1);
        });
  }

  private static Value value(Random random, BuiltInType type, int depth) {
    return switch (type) {
      case STRING, BYTE_STRING, XML_ELEMENT -> text(random, type);
      case GUID -> new Value.Guid(uuid(random));
      case NODE_ID, EXPANDED_NODE_ID -> nodeId(random, type);
      case QUALIFIED_NAME -> new Value.QualifiedName(random.nextInt(65536), string(random, true));
      case LOCALIZED_TEXT -> {
        int mask = random.nextInt(4);
        yield new Value.LocalizedText(
            mask, string(random, (mask & 1) != 0), string(random, mask > 1));
      }
      case EXTENSION_OBJECT -> {
        int encoding = random.nextInt(3);
        yield new Value.ExtensionObject(
            nodeId(random, BuiltInType.NODE_ID), encoding, encoding == 0 ? null : bytes(random));
      }
      case DATA_VALUE -> dataValue(random, depth);
      case VARIANT -> variant(random, depth);
      case DIAGNOSTIC_INFO -> diagnosticInfo(random);
      default -> new Value.Scalar(type, random.nextLong());
    };
  }

  private static Value.NodeId nodeId(Random random, BuiltInType type) {
    int form = random.nextInt(6);
    int extras = type == BuiltInType.EXPANDED_NODE_ID ? random.nextInt(4) << 6 : 0;
    Value identifier =
        switch (form) {
          case 3 -> string(random, true);
          case 4 -> new Value.Guid(uuid(random));
          case 5 -> text(random, BuiltInType.BYTE_STRING);
          default -> new Value.Scalar(BuiltInType.UINT32, random.nextLong(1L << (8 << form)));
        };
    int namespace = random.nextInt(1 << (8 * Math.min(form, 2)));
    return new Value.NodeId(
        type,
        form | extras,
        namespace,
        identifier,
        string(random, extras >= 0x80),
        when(extras, 0x40, u32(random)));
  }

  private static Value.DataValue dataValue(Random random, int depth) {
    int mask = random.nextInt(64);
    return new Value.DataValue(
        mask,
        (mask & 1) == 0 ? Value.Variant.NULL : variant(random, depth),
        when(mask, 0x02, u32(random)),
        when(mask, 0x04, random.nextLong()),
        (int) when(mask, 0x10, random.nextInt(65536)),
        when(mask, 0x08, random.nextLong()),
        (int) when(mask, 0x20, random.nextInt(65536)));
  }

  private static Value.DiagnosticInfo diagnosticInfo(Random random) {
    int mask = random.nextInt(128);
    return new Value.DiagnosticInfo(
        mask,
        (int) when(mask, 0x01, random.nextInt()),
        (int) when(mask, 0x02, random.nextInt()),
        (int) when(mask, 0x08, random.nextInt()),
        (int) when(mask, 0x04, random.nextInt()),
        string(random, (mask & 0x10) != 0),
        when(mask, 0x20, u32(random)),
        (mask & 0x40) == 0 ? null : diagnosticInfo(random));
  }

  private static PublisherId publisherId(Random random) {
    PublisherId.Type type = PublisherId.Type.of(random.nextInt(5));
    return type == PublisherId.Type.STRING
        ? new PublisherId(type, 0, string(random, true))
        : PublisherId.of(type, random.nextLong());
  }

  private static long when(int mask, int bit, long value) {
    return (mask & bit) == 0 ? 0 : value;
  }

  private static Value.Text string(Random random, boolean present) {
    return present ? text(random, BuiltInType.STRING) : Value.Text.NULL_STRING;
  }

  private static Value.Text text(Random random, BuiltInType type) {
    return new Value.Text(type, random.nextInt(6) == 0 ? null : bytes(random));
  }

  private static Bytes bytes(Random random) {
    byte[] bytes = new byte[random.nextInt(12)];
    random.nextBytes(bytes);
    return Bytes.of(bytes);
  }

  private static UUID uuid(Random random) {
    return new UUID(random.nextLong(), random.nextLong());
  }

  private static long u32(Random random) {
    return random.nextLong(1L << 32);
  }

  private static List<Integer> ids(Random random) {
    return some(random, 0, () -> random.nextInt(65536));
  }

  private static <T> List<T> some(Random random, int least, Supplier<T> element) {
    return Stream.generate(element).limit((long) least + random.nextInt(4)).toList();
  }
}
