package org.uadpspec.fuzz.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Well-formed messages that between them hold every field of the format. */
final class Shapes {
  private static final int ALL_NETWORK_MESSAGE_CONTENT = 0x7ff;
  private static final int ALL_DATA_SET_CONTENT = 0x3f;

  /** A shape for every field would make the sweep grow with the square of their number. */
  private static final int MOST_FIELDS = 64;

  private final Parts parts;
  private final Target target;
  private final List<NetworkMessage> shapes = new ArrayList<>();

  private Shapes(Parts parts) {
    this.parts = parts;
    this.target = parts.target();
  }

  /** The first is the reader's own key frame; those that it is likeliest to follow come next. */
  static List<Draft> of(Parts parts) {
    Shapes all = new Shapes(parts);
    all.payloads();
    all.types();
    all.headers();
    all.discovery();
    return all.shapes.stream().map(parts.target()::draft).distinct().toList();
  }

  /** Key frames with a value of each type and rank. */
  static List<Draft> ofTypes(Parts parts) {
    Shapes all = new Shapes(parts);
    all.types();
    return all.shapes.stream().map(parts.target()::draft).toList();
  }

  private void payloads() {
    Masks own = target.masks();
    int size = parts.wholeSize();
    shapes.add(parts.good());
    shapes.add(parts.delta(target.typedMasks(), 1));
    shapes.add(parts.several(2, i -> i == 1));
    shapes.add(parts.chunk(0, size, size));
    shapes.add(parts.chunk(0, size / 2, size));
    shapes.add(parts.chunk(size / 2, size - size / 2, size));
    shapes.add(parts.several(3, i -> i != 1));
    shapes.add(parts.bodiless(DataSetMessageType.KEEP_ALIVE));
    shapes.add(parts.bodiless(DataSetMessageType.KEY_FRAME));
    shapes.add(parts.event());
    for (int fieldMask : List.of(0, Parts.ALL_DATA_VALUE_MEMBERS, FieldContent.RAW_DATA.bit())) {
      shapes.add(parts.keyFrame(own.withField(fieldMask)));
      shapes.add(parts.delta(own.withField(fieldMask), 2));
    }
    shapes.add(parts.withStatuses(2, ReaderState.CONSUMING.code()));
    shapes.add(parts.action(DataSetMessageType.ACTION_REQUEST));
    shapes.add(parts.action(DataSetMessageType.ACTION_RESPONSE));
  }

  private void types() {
    List<Value> values = new ArrayList<>();
    List<Value> arrays = new ArrayList<>();
    for (BuiltInType type : EnumSet.complementOf(EnumSet.of(BuiltInType.NULL))) {
      Value one = Parts.sample(type);
      values.add(Value.Variant.of(one));
      arrays.add(Value.Array.of(type, List.of(one, one)));
    }
    values.addAll(arrays);
    values.add(Value.Variant.NULL);
    for (BuiltInType type : List.of(Values.ownType(target), BuiltInType.STRING)) {
      values.add(
          new Value.Matrix(
              type,
              Value.Array.ofNumbers(BuiltInType.INT32, List.of(2, 2)),
              Collections.nCopies(4, Parts.sample(type))));
    }
    values.add(
        new Value.Matrix(
            Values.ownType(target),
            Value.Array.ofNumbers(BuiltInType.INT32, List.of()),
            List.of()));
    Value.Text text = Value.Text.of("ab");
    for (int form = 0; form <= Values.LAST_NODE_ID_FORM; form++) {
      values.add(Values.nodeId(BuiltInType.NODE_ID, form, 1, text));
    }
    values.add(Values.nodeId(BuiltInType.EXPANDED_NODE_ID, 0xc2, 1, text));
    values.add(new Value.LocalizedText(3, text, text));
    values.add(Value.ExtensionObject.EMPTY);
    values.add(new Value.ExtensionObject(Value.NodeId.numeric(1, 9), 2, Bytes.utf8("<a/>")));
    values.add(
        Value.Array.of(
            BuiltInType.EXTENSION_OBJECT,
            List.of(Value.ExtensionObject.EMPTY, Parts.sample(BuiltInType.EXTENSION_OBJECT))));
    values.add(
        new Value.DiagnosticInfo(
            0x7f,
            1,
            1,
            1,
            1,
            text,
            0,
            (Value.DiagnosticInfo) Parts.sample(BuiltInType.DIAGNOSTIC_INFO)));
    values.forEach(value -> shapes.add(parts.withValue(0, value)));
    int fields = target.fields().size();
    for (int field = 1; field <= fields; field++) {
      if (field < MOST_FIELDS || field == fields) {
        shapes.add(parts.withValue(field, text));
      }
    }
  }

  private void headers() {
    Masks own = target.masks();
    List<Value.Variant> promoted =
        List.of(
            Parts.variant(Parts.sample(BuiltInType.UINT32)), Parts.variant(Value.Text.of("ab")));
    NetworkMessage full =
        parts.keyFrame(new Masks(ALL_NETWORK_MESSAGE_CONTENT, ALL_DATA_SET_CONTENT, own.field()));
    shapes.add(parts.good().withHeader(h -> h.withPromotedFields(promoted)));
    shapes.add(full.withHeader(h -> h.withPromotedFields(promoted)));
    shapes.add(parts.withFooter(4));
    if (!target.isSecured()) {
      for (int flags :
          List.of(0, SecurityHeader.SIGNED, SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED)) {
        shapes.add(
            parts
                .changed(
                    m ->
                        m.withPadding(Bytes.zeros(flags == 0 ? 0 : MessageCipher.SIGNATURE_LENGTH)))
                .withSecurity(none -> SecurityHeader.of(flags, 1, 0, 1)));
      }
    }
    PublisherId id = target.reader().publisherId();
    for (PublisherId.Type type : PublisherId.Type.values()) {
      PublisherId retyped =
          type == PublisherId.Type.STRING
              ? PublisherId.of(id.valueText())
              : PublisherId.of(type, id.number());
      shapes.add(parts.good().withHeader(h -> h.withPublisherId(retyped)));
      shapes.add(full.withHeader(h -> h.withPublisherId(retyped)));
    }
    for (HeaderLayout layout : HeaderLayout.values()) {
      shapes.add(parts.keyFrame(Masks.of(layout, own.field())));
    }
    shapes.add(parts.keyFrame(new Masks(0, 0, own.field())));
    for (NetworkMessageContent content : NetworkMessageContent.values()) {
      int mask = own.networkMessage() ^ content.bit();
      shapes.add(parts.keyFrame(new Masks(mask, own.dataSetMessage(), own.field())));
      shapes.add(
          parts.keyFrame(
              new Masks(
                  ALL_NETWORK_MESSAGE_CONTENT ^ content.bit(), own.dataSetMessage(), own.field())));
    }
    for (DataSetMessageContent content : DataSetMessageContent.values()) {
      shapes.add(
          parts.keyFrame(
              new Masks(own.networkMessage(), own.dataSetMessage() ^ content.bit(), own.field())));
    }
  }

  private void discovery() {
    shapes.add(parts.probe(Payload.Probe.META_DATA, 2));
    shapes.add(parts.probe(Payload.Probe.WRITER_CONFIGURATION, 1));
    shapes.add(parts.metaData(Math.min(2, target.fields().size())));
    List<Integer> writers = List.of(target.writer().dataSetWriterId());
    shapes.add(
        parts.announcement(
            new Announced.WriterConfiguration(
                writers, target.reader().writerGroupId(), 20, 1000, writers, 1, List.of(0L))));
    if (target.isSecured()) {
      shapes.add(parts.probe(Payload.Probe.META_DATA, 2).withSecurity(s -> SecurityHeader.NONE));
      shapes.add(parts.good().withHeader(h -> h.without(NetworkMessageHeader.SECURITY)));
    }
  }
}
