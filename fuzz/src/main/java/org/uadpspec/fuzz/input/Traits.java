package org.uadpspec.fuzz.input;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.message.SequenceWindow;
import org.uadpspec.spec.value.Value;

/**
 * The path that messages take through a parser, as a set of bits: which flags and types they have,
 * how large their parts are, and where they break. It stands in for the coverage that a device does
 * not tell us, and says what two inputs have in common.
 */
public final class Traits {
  private enum Trait {
    HEADER_BIT_SET,
    HEADER_BIT_CLEAR,
    GROUP_FLAGS,
    SECURITY,
    SEAL,
    NONCE_LENGTH,
    IDS,
    ERROR,
    DEVIATION,
    LENGTH,
    ID_LENGTH,
    WRITERS,
    PROMOTED,
    DATA_SET_BIT_SET,
    DATA_SET_BIT_CLEAR,
    DATA_SET_TYPE,
    NUMBER,
    VERSION,
    BODY,
    FIELD_COUNT,
    FIELD_INDEX,
    PADDING,
    STATUSES,
    STATE,
    TYPE,
    FORM,
    TEXT_LENGTH,
    ARRAY_LENGTH,
    DIMENSIONS,
    DEPTH,
    CHUNK,
    CHUNK_TOTAL,
    DISCOVERY,
    MESSAGES,
    /** Hashes of edits take all bits from here on. */
    EDIT
  }

  private static final int EDIT_BITS = 2048;
  private static final int ELEMENTS_SEEN = 8;

  private final BitSet bits = new BitSet();
  private final Target target;

  private Traits(Target target) {
    this.target = target;
  }

  public static BitSet of(Target target, List<Numbered> messages) {
    Traits traits = new Traits(target);
    traits.size(Trait.MESSAGES, messages.size());
    messages.forEach(traits::message);
    return traits.bits;
  }

  /** The traits that a good key frame does not have. */
  public static BitSet odd(Target target, Input input) {
    BitSet odd = of(target, Numbered.all(target, input, 0));
    odd.andNot(usual(target));
    return odd;
  }

  /** Those of a good key frame. */
  public static BitSet usual(Target target) {
    return of(target, List.of(target.number(target.good(Target.ORDINARY), 0)));
  }

  /** Those for which a reader may drop a message before it has looked at the rest. */
  public static BitSet deterrents(Target target) {
    Traits traits = new Traits(target);
    for (int value = 0; value < Long.SIZE; value++) {
      for (Trait trait :
          List.of(
              Trait.IDS,
              Trait.ERROR,
              Trait.SEAL,
              Trait.NUMBER,
              Trait.SECURITY,
              Trait.NONCE_LENGTH,
              Trait.HEADER_BIT_SET,
              Trait.HEADER_BIT_CLEAR,
              Trait.GROUP_FLAGS,
              Trait.DEVIATION)) {
        traits.set(trait, value);
      }
    }
    traits.set(Trait.DATA_SET_BIT_CLEAR, 0);
    traits.bits.andNot(usual(target));
    return traits.bits;
  }

  /** Whether {@code whole} has every trait of {@code part}. */
  public static boolean includes(BitSet whole, BitSet part) {
    for (int bit = part.nextSetBit(0); bit >= 0; bit = part.nextSetBit(bit + 1)) {
      if (!whole.get(bit)) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("EnumOrdinal") // the bits never leave this run
  private void set(Trait trait, int value) {
    bits.set(trait.ordinal() * Long.SIZE + value);
  }

  @SuppressWarnings("EnumOrdinal") // the bits never leave this run
  private void set(Trait trait, Enum<?> value) {
    set(trait, value.ordinal());
  }

  private void setIf(boolean holds, Trait trait, int value) {
    if (holds) {
      set(trait, value);
    }
  }

  /** A bit for each power of two that it reaches, so that a larger size includes a smaller. */
  private void size(Trait trait, long size) {
    setIf(size <= 0, trait, size == 0 ? 0 : 63);
    for (int power = 0; size >> power > 0; power++) {
      set(trait, 1 + power);
    }
  }

  private void flags(Trait set, Trait clear, int flags, int width) {
    for (int bit = 0; bit < width; bit++) {
      set((flags >> bit & 1) != 0 ? set : clear, bit);
    }
  }

  private void message(Numbered message) {
    Decoded decoded = message.decoded();
    Draft draft = message.draft();
    String edit = draft.edit();
    if (!edit.isEmpty()) {
      set(Trait.EDIT, Math.floorMod(edit.hashCode(), EDIT_BITS));
      set(Trait.EDIT, Math.floorMod(edit.substring(0, edit.indexOf(' ')).hashCode(), EDIT_BITS));
    }
    set(Trait.SEAL, draft.seal());
    if (draft.damage() != null) {
      set(Trait.SEAL, draft.damage().flip() == 0 ? 32 : 33);
    }
    size(Trait.LENGTH, draft.length() >> 7);
    set(Trait.DEVIATION, decoded.deviation());
    ParseError error = decoded.error();
    if (error != null && error.exceedsNestingLimit()) {
      size(Trait.DEPTH, 2L * ParseError.NESTING_LIMIT);
    } else if (error != null) {
      set(Trait.ERROR, error.part());
    }
    header(decoded.header(), message);
    Payload payload = decoded.message().payload();
    if (payload instanceof Payload.Chunk chunk) {
      chunk(chunk);
    } else if (payload instanceof Payload.Probe probe) {
      set(Trait.DISCOVERY, Math.min(probe.informationType(), 15));
      value(probe.dataSetWriterIds(), 0);
    } else if (payload instanceof Payload.Announcement announcement) {
      set(Trait.DISCOVERY, 16 + Math.min(announcement.type(), 15));
    }
    decoded.message().dataSetMessages().forEach(dataSet -> dataSet(dataSet, message.next()));
  }

  private void header(NetworkMessageHeader header, Numbered message) {
    flags(Trait.HEADER_BIT_SET, Trait.HEADER_BIT_CLEAR, header.flags(), 24);
    if (!message.decoded().headerComplete()) {
      return;
    }
    GroupHeader group = header.group();
    set(Trait.GROUP_FLAGS, Math.min(group.flags(), 16));
    if (group.has(GroupHeader.SEQUENCE_NUMBER)) {
      number(group.sequenceNumber(), message.next());
    }
    PublisherId id = header.publisherId();
    setIf(!target.reader().publisherId().equals(id), Trait.IDS, 0);
    setIf(group.writerGroupId() != target.reader().writerGroupId(), Trait.IDS, 1);
    setIf(!header.dataSetWriterIds().contains(target.writer().dataSetWriterId()), Trait.IDS, 2);
    size(Trait.ID_LENGTH, id == null ? 0 : id.text().length());
    size(Trait.WRITERS, header.dataSetWriterIds().size());
    size(Trait.PROMOTED, header.promotedFields().size());
    header.promotedFields().forEach(field -> value(field, 0));
    SecurityHeader security = message.text().security();
    set(Trait.SECURITY, Math.min(security.flags(), 16));
    setIf(security.tokenId() != 0, Trait.SECURITY, 17);
    set(
        Trait.NONCE_LENGTH,
        1 + Integer.signum(security.nonce().length() - SecurityHeader.NONCE_LENGTH));
  }

  private void number(int number, int next) {
    set(Trait.NUMBER, SequenceWindow.of16(next - 1, number));
  }

  private void chunk(Payload.Chunk chunk) {
    long end = chunk.offset() + chunk.data().length();
    set(Trait.CHUNK, 1 + Long.signum(end - chunk.totalSize()));
    set(Trait.CHUNK, chunk.offset() == 0 ? 3 : 4);
    setIf(chunk.data().isEmpty(), Trait.CHUNK, 5);
    setIf(end >> 32 != 0, Trait.CHUNK, 6);
    size(Trait.CHUNK_TOTAL, chunk.totalSize());
  }

  private void dataSet(DataSetMessage message, int next) {
    DataSetMessageHeader header = message.header();
    flags(Trait.DATA_SET_BIT_SET, Trait.DATA_SET_BIT_CLEAR, header.flags(), 16);
    set(Trait.DATA_SET_TYPE, 4 * header.typeCode() + header.encoding().code());
    if (header.has(DataSetMessageHeader.SEQUENCE_NUMBER)) {
      number(header.sequenceNumber(), next);
    }
    long major = requireNonNullElse(target.writer().majorVersion(), 1L);
    setIf(
        header.has(DataSetMessageHeader.MAJOR_VERSION) && header.majorVersion() != major,
        Trait.VERSION,
        0);
    setIf(header.status() != 0, Trait.VERSION, 1);
    size(Trait.PADDING, message.padding().length());
    if (message.statusBlock() != null) {
      size(Trait.STATUSES, message.statusBlock().size());
      message.statusBlock().forEach(status -> set(Trait.STATE, Math.min(status.opState(), 15)));
    }
    int fields = target.fields().size();
    List<Value> values = message.values();
    setIf(message.body() instanceof DataSetMessage.Empty, Trait.BODY, 0);
    set(Trait.BODY, 2 + Integer.signum(values.size() - fields));
    size(Trait.FIELD_COUNT, values.size());
    if (message.body() instanceof DataSetMessage.Delta delta) {
      delta.changes().forEach(change -> size(Trait.FIELD_INDEX, change.fieldIndex() - fields + 1L));
    }
    values.forEach(value -> value(value, 0));
  }

  private void value(@Nullable Value value, int depth) {
    if (depth > 0) {
      size(Trait.DEPTH, depth);
    }
    if (value instanceof Value.Variant variant) {
      set(Trait.TYPE, variant.typeId());
      set(Trait.FORM, variant.mask() >> 6);
      if (variant.dimensions() != null) {
        size(Trait.DIMENSIONS, variant.dimensions().length());
        variant
            .dimensions()
            .numbers()
            .forEach(
                length ->
                    setIf(length <= 0 || length > 0xffff, Trait.FORM, 5 + Long.signum(length)));
      }
      value(variant.content(), depth + 1);
    } else if (value instanceof Value.Array array) {
      size(Trait.ARRAY_LENGTH, array.length());
      for (int i = 0; i < Math.min(ELEMENTS_SEEN, array.elements().size()); i++) {
        value(array.elements().get(i), depth);
      }
    } else if (value instanceof Value.Text text) {
      size(Trait.TEXT_LENGTH, text.bytes() == null ? -1 : text.length());
    } else if (value instanceof Value.DataValue data) {
      set(Trait.FORM, data.has(Value.DataValue.VALUE) ? 8 : 9);
      value(data.value(), depth);
    } else if (value instanceof Value.DiagnosticInfo info) {
      value(info.inner(), depth + 1);
    } else if (value instanceof Value.NodeId id) {
      set(Trait.FORM, 16 + (id.encodingByte() & 7));
      value(id.identifier(), depth);
    } else if (value instanceof Value.ExtensionObject object) {
      set(Trait.FORM, 24 + (object.encoding() & 3));
    } else if (value instanceof Value.Padded padded) {
      value(padded.value(), depth);
    }
  }
}
