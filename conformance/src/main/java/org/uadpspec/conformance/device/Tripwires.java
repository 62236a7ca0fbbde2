package org.uadpspec.conformance.device;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;
import org.uadpspec.wire.framing.Datagram;

/** Springs the traps of one reader. It reads the messages by itself, as a careless stack would. */
final class Tripwires {
  private static final List<DataSetMessageType> FATAL_ORDER =
      List.of(
          DataSetMessageType.KEEP_ALIVE, DataSetMessageType.EVENT, DataSetMessageType.DELTA_FRAME);

  private final DataSetReader reader;
  private final Faults faults;
  private final Guard guard;
  private final Decoder decoder = new Decoder(List.of());
  private final List<DataSetMessageType> types = new ArrayList<>();
  private Payload.@Nullable Chunk lastChunk;
  private int unfinished;
  private long highestToken;
  private boolean deaf;

  Tripwires(DataSetReader reader, Faults faults) {
    this.reader = reader;
    this.faults = faults;
    this.guard = new Guard(reader, Faults.of(List.of()));
  }

  /** Whether the readers still get the datagram; a crash or hang is thrown. */
  boolean lets(Datagram datagram, long now) {
    Decoded sealed = decoder.decode(datagram.payload(), datagram.mayBePadded());
    NetworkMessageHeader header = sealed.header();
    spring(Trap.ID_LENGTH, () -> isOverlong(sealed, "PublisherId"));
    if (reader.publisherId().equals(header.publisherId())
        && header.type() == NetworkMessageHeader.Type.DATA) {
      spring(Trap.PROMOTED_SIZE, () -> isOverlong(sealed, "Promoted"));
      byte[] clear = sealed.headerComplete() ? guard.open(sealed, datagram.payload(), now) : null;
      if (clear != null) {
        opened(header, decoder.decode(clear));
      }
    }
    return !deaf;
  }

  private void opened(NetworkMessageHeader header, Decoded decoded) {
    SecurityHeader security = header.security();
    if (security.has(SecurityHeader.SIGNED)) {
      spring(Trap.SIGNED_FOOTER, () -> security.footerSize() > 64);
      spring(
          Trap.SIGNED_SHORT_NONCE, () -> security.nonce().length() < SecurityHeader.NONCE_LENGTH);
      spring(Trap.FORMER_KEY, () -> security.tokenId() < highestToken);
      highestToken = Math.max(highestToken, security.tokenId());
    }
    boolean listed = header.has(NetworkMessageHeader.PAYLOAD_HEADER);
    spring(Trap.NO_WRITERS, () -> listed && header.dataSetWriterIds().isEmpty());
    spring(Trap.MANY_MESSAGES, () -> decoded.message().dataSetMessages().size() > 32);
    if (listed && !header.dataSetWriterIds().contains(reader.writer().dataSetWriterId())) {
      return;
    }
    ParseError error = decoded.error();
    if (error != null) {
      spring(
          Trap.DECRYPTED_COUNT,
          () ->
              security.has(SecurityHeader.ENCRYPTED)
                  && error.field().endsWith("FieldCount")
                  && numberAt(decoded) > Short.MAX_VALUE);
      spring(
          Trap.NEGATIVE_LENGTH,
          () -> error.field().endsWith("ArrayLength") && numberAt(decoded) < -1);
      spring(
          Trap.NODE_ID_FORM,
          () ->
              error.field().endsWith("EncodingByte")
                  && error.reason().endsWith("names no encoding"));
    } else if (decoded.message().payload() instanceof Payload.Chunk chunk) {
      chunk(chunk);
    } else {
      lastChunk = null;
      unfinished = 0;
      decoded.message().dataSetMessages().forEach(this::dataSet);
    }
  }

  private static boolean isOverlong(Decoded decoded, String field) {
    ParseError error = decoded.error();
    return error != null
        && error.part() == ParseError.Part.HEADER
        && error.field().contains(field)
        && numberAt(decoded) > decoded.clearBytes().length();
  }

  /** The number in the field at which parsing failed; 0 if it has none. */
  private static long numberAt(Decoded decoded) {
    Field field = decoded.fields().find(requireNonNull(decoded.error()).field());
    return field == null ? 0 : requireNonNullElse(field.number(), 0L);
  }

  private void chunk(Payload.Chunk chunk) {
    long end = chunk.offset() + chunk.data().length();
    spring(Trap.CHUNK_OVERRUN, () -> end > chunk.totalSize());
    spring(Trap.EMPTY_CHUNK, () -> chunk.data().isEmpty());
    Payload.Chunk before = lastChunk;
    if (before != null && before.messageSequenceNumber() == chunk.messageSequenceNumber()) {
      spring(Trap.CHUNK_GROWS, () -> chunk.totalSize() > before.totalSize());
      spring(
          Trap.CHUNKS_OVERLAP,
          () ->
              chunk.offset() > before.offset()
                  && chunk.offset() < before.offset() + before.data().length());
    } else {
      unfinished = chunk.offset() == 0 && end < chunk.totalSize() ? unfinished + 1 : 0;
      spring(Trap.UNFINISHED_CHUNKS, () -> unfinished >= 3);
    }
    lastChunk = chunk;
  }

  private void dataSet(DataSetMessage message) {
    types.add(message.header().type());
    types.subList(0, Math.max(0, types.size() - FATAL_ORDER.size())).clear();
    spring(Trap.DELTA_AFTER_EVENT, () -> types.equals(FATAL_ORDER));
    spring(
        Trap.STATUS_COUNT,
        () -> message.statusBlock() != null && message.statusBlock().size() > 16);
    if (message.body() instanceof DataSetMessage.Delta delta) {
      spring(
          Trap.SIGNED_INDEX,
          () -> delta.changes().stream().anyMatch(change -> change.fieldIndex() > Short.MAX_VALUE));
    }
    message.values().forEach(value -> value(value, 0));
  }

  private void value(@Nullable Value value, int depth) {
    if (value instanceof Value.Variant variant) {
      Value.Array dimensions = variant.dimensions();
      spring(Trap.DEEP_VARIANT, () -> depth > 110);
      spring(
          Trap.DIMENSIONS_OVERFLOW,
          () ->
              dimensions != null
                  && dimensions.numbers().stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b)
                      >= 0x1p32);
      value(variant.content(), depth + 1);
    } else if (value instanceof Value.Array array) {
      array.elements().forEach(element -> value(element, depth));
    } else if (value instanceof Value.DataValue data) {
      value(data.value(), depth);
    } else if (value instanceof Value.DiagnosticInfo info) {
      spring(
          Trap.DEEP_DIAGNOSTIC,
          () -> Stream.iterate(info, Objects::nonNull, Value.DiagnosticInfo::inner).count() > 20);
    } else if (value instanceof Value.Text text) {
      spring(Trap.LONG_STRING, () -> text.type() == BuiltInType.STRING && text.length() > 256);
    }
  }

  private void spring(Trap trap, BooleanSupplier tripped) {
    if (faults.has(trap) && !deaf && tripped.getAsBoolean()) {
      deaf = trap.effect() == Trap.Effect.DEAFNESS;
      if (!deaf) {
        throw Breakdown.of(trap);
      }
    }
  }
}
