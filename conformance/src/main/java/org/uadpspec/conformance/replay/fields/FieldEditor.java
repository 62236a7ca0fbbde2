package org.uadpspec.conformance.replay.fields;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.rewrite.Keys;
import org.uadpspec.conformance.replay.rewrite.Opened;
import org.uadpspec.conformance.replay.source.PublisherName;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;
import org.uadpspec.wire.framing.Datagram;

/** Sets one field of a message, and protects the message again if its key is known. */
public final class FieldEditor {
  private final Keys keys;
  private final byte[] wire;
  private final Fields fields;
  private final @Nullable Opened opened;

  public FieldEditor(Datagram datagram, Keys keys) {
    this.keys = keys;
    wire = datagram.payload();
    fields = new Fields(Message.of(datagram, keys.decoder()).decoded());
    opened = open(fields.decoded(), keys);
  }

  private static @Nullable Opened open(Decoded decoded, Keys keys) {
    try {
      return keys.open(decoded);
    } catch (Opened.Closed e) {
      return null;
    }
  }

  /** Whether the message has a signature that an edit will leave wrong. */
  public boolean breaksSignature() {
    return opened == null && fields.decoded().header().security().has(SecurityHeader.SIGNED);
  }

  /**
   * The message with the new value.
   *
   * @param name a field, or {@code @OFFSET} for bytes
   * @throws IllegalArgumentException with one line that says what is wrong
   */
  public byte[] set(String name, String text) {
    if (name.matches("@\\d{1,6}")) {
      return overwrite(Integer.parseInt(name.substring(1)), Literals.hex(text));
    }
    List<Item> items = fields.named(name);
    if (items.size() != 1) {
      throw new IllegalArgumentException(
          items.isEmpty()
              ? fields.unknown(name)
              : "'"
                  + name
                  + "' may mean "
                  + items.stream().limit(6).map(Item::path).collect(joining(" or ")));
    }
    Item.Place place = items.get(0).place();
    if (place instanceof Item.InBytes inBytes) {
      return overwrite(inBytes.field().offset(), encoded(inBytes.field(), text));
    }
    NetworkMessage message = fields.decoded().message();
    if (place instanceof Item.InDataSet inDataSet) {
      return encodeAgain(withValue(message, inDataSet, Literals.like(inDataSet.bare(), text)));
    }
    PublisherId id =
        PublisherName.parse(Literals.unquoted(text))
            .replacing(requireNonNull(message.header().publisherId()));
    return encodeAgain(message.withHeader(header -> header.withPublisherId(id)));
  }

  private static byte[] encoded(Field field, String text) {
    if (field.number() == null) {
      byte[] bytes = Literals.hex(text);
      if (bytes.length != field.length()) {
        throw new IllegalArgumentException(
            field.path() + " takes " + field.length() + " bytes, not " + bytes.length);
      }
      return bytes;
    }
    long number =
        field.path().endsWith("Timestamp")
            ? Literals.dateTime(text)
            : Literals.integer(text, field.length(), null);
    return Arrays.copyOf(
        ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(number).array(),
        field.length());
  }

  private byte[] overwrite(int offset, byte[] bytes) {
    int end = offset + bytes.length;
    if (bytes.length == 0 || end > wire.length) {
      throw new IllegalArgumentException("the message has the bytes 0 to " + (wire.length - 1));
    }
    if (opened != null
        && opened.key() != null
        && end <= opened.payloadOffset() + opened.payload().length) {
      int start = opened.payloadOffset();
      byte[] clear = Arrays.copyOf(fields.clearBytes(), start + opened.payload().length);
      System.arraycopy(bytes, 0, clear, offset, bytes.length);
      Decoded edited = keys.decoder().decode(clear);
      if (Opened.startsWith(clear, edited, start)) {
        boolean nonceChosen =
            !edited.header().security().nonce().equals(opened.header().security().nonce());
        NetworkMessageHeader header =
            nonceChosen ? edited.header() : keys.withFreshNonce(edited.header());
        return keys.seal(
            opened.withHeader(header).withPayload(Arrays.copyOfRange(clear, start, clear.length)));
      }
    }
    byte[] changed = wire.clone();
    System.arraycopy(bytes, 0, changed, offset, bytes.length);
    return changed;
  }

  /** For a change that may move the bytes behind it. */
  private byte[] encodeAgain(NetworkMessage changed) {
    byte[] old = Encoder.cleartext(fields.decoded().message()).bytes().toArray();
    if (old.length > wire.length
        || !Arrays.equals(old, 0, old.length, fields.clearBytes(), 0, old.length)) {
      throw new IllegalArgumentException(
          "this message is too odd to encode again; use set @OFFSET BYTES");
    }
    Cleartext clear = Encoder.cleartext(changed);
    byte[] bytes = clear.bytes().toArray();
    if (opened != null) {
      byte[] payload = Arrays.copyOfRange(bytes, clear.payloadOffset(), bytes.length);
      return keys.seal(
          opened.withHeader(keys.withFreshNonce(changed.header())).withPayload(payload));
    }
    int rest = wire.length - old.length;
    return ByteBuffer.allocate(bytes.length + rest).put(bytes).put(wire, old.length, rest).array();
  }

  private static NetworkMessage withValue(
      NetworkMessage message, Item.InDataSet place, Value value) {
    DataSetMessage dataSet = message.dataSetMessages().get(place.message());
    DataSetMessage edited = dataSet.withBody(withValue(dataSet.body(), place, value));
    Bytes trailing = ((Payload.DataSets) message.payload()).trailing();
    Payload payload =
        new Payload.DataSets(
            replaced(message.dataSetMessages(), place.message(), edited), trailing);
    return new NetworkMessage(
        message.header(), message.action(), payload, message.securityFooter());
  }

  private static DataSetMessage.Body withValue(
      DataSetMessage.Body body, Item.InDataSet place, Value value) {
    int at = place.position();
    if (body instanceof DataSetMessage.Action action) {
      return new DataSetMessage.Action(
          action.targetId(),
          action.requestId(),
          action.state(),
          withValue(action.fields(), place, value));
    }
    if (body instanceof DataSetMessage.Delta delta) {
      DataSetMessage.Change old = delta.changes().get(at);
      Value changed = inside(old.value(), place.element(), value);
      return new DataSetMessage.Delta(
          replaced(delta.changes(), at, new DataSetMessage.Change(old.fieldIndex(), changed)));
    }
    List<Value> values = ((DataSetMessage.Fields) body).values();
    return new DataSetMessage.Fields(
        replaced(values, at, inside(values.get(at), place.element(), value)));
  }

  /** Puts {@code value} into the Variant, DataValue, slot or array that holds the old one. */
  private static Value inside(Value holder, int element, Value value) {
    if (holder instanceof Value.Variant variant && variant.content() != null) {
      return new Value.Variant(
          variant.mask(), inside(variant.content(), element, value), variant.dimensions());
    }
    if (holder instanceof Value.DataValue old) {
      return new Value.DataValue(
          old.mask(),
          (Value.Variant) inside(old.value(), element, value),
          old.statusCode(),
          old.sourceTimestamp(),
          old.sourcePicoSeconds(),
          old.serverTimestamp(),
          old.serverPicoSeconds());
    }
    if (holder instanceof Value.Padded slot && slot.value() != null) {
      Value content = inside(slot.value(), element, value);
      int spare = slot.padding().length() + Encoder.size(slot.value()) - Encoder.size(content);
      if (spare < 0) {
        throw new IllegalArgumentException(
            "that is " + -spare + " bytes longer than its RawData slot");
      }
      return new Value.Padded(content, slot.slot(), spare, Bytes.zeros(spare));
    }
    if (holder instanceof Value.Array array && element >= 0) {
      return Value.Array.of(
          array.type(),
          replaced(array.elements(), element, inside(array.elements().get(element), -1, value)));
    }
    return value;
  }

  private static <T> List<T> replaced(List<T> list, int index, T element) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, element);
    return copy;
  }
}
