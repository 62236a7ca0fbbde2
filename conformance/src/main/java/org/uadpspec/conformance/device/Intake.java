package org.uadpspec.conformance.device;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.DataSetReader.Match;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.ChunkJoiner;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.wire.framing.Datagram;

/** Finds one reader's DataSetMessages in the datagrams that reach the device. */
final class Intake {

  private final DataSetReader reader;
  private final Edition edition;
  private final Faults faults;
  private final Guard guard;
  private final Misreadings misreadings;
  private final Decoder decoder;
  private final ChunkJoiner chunks = new ChunkJoiner();
  private long nextChunkOffset;

  Intake(
      DataSetReader reader, Profile profile, Guard guard, Misreadings misreadings, Faults faults) {
    this.reader = reader;
    this.edition = profile.edition();
    this.faults = faults;
    this.guard = guard;
    this.misreadings = misreadings;
    // No ids and no keys: any message is read with this layout, and the filters decide afterwards.
    WriterGroup layout =
        WriterGroup.anonymous(
            null,
            reader.groupAmong(profile.readers()).writersInOrder().stream()
                .filter(
                    writer ->
                        writer.networkMessageNumber() == reader.writer().networkMessageNumber())
                .map(DataSetWriter::withAnyHeader)
                .toList());
    this.decoder = new Decoder(List.of(new Publisher(null, List.of(layout))));
  }

  /**
   * The message with its payload in clear; null if it is broken, not for this reader or refused.
   */
  @Nullable Decoded open(Datagram datagram, long now) {
    byte[] bytes = misreadings.distort(datagram.payload());
    Decoded sealed = decoder.decode(bytes, datagram.mayBePadded());
    NetworkMessageHeader header = sealed.header();
    boolean secured = header.security().has(SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED);
    misreadings.stumble(sealed);
    if (!sealed.headerComplete() || !isUnderstood(header) || !isFromItsPublisher(header)) {
      return null;
    }
    if (header.type() != NetworkMessageHeader.Type.DATA) {
      return sealed;
    }
    byte[] clear = isOfItsGroup(header) ? guard.open(sealed, bytes, now) : null;
    if (clear == null) {
      return null;
    }
    Decoded decoded = secured ? decoder.decode(clear) : sealed;
    if (decoded.message().payload() instanceof Payload.Uncut
        && header.group().networkMessageNumber() > 1) {
      // Its layout knows the writers of one NetworkMessage, whatever that one's number.
      decoded =
          withHeaderOf(
              decoded.message().withGroup(group -> group.withNetworkMessageNumber(1)), clear);
    }
    misreadings.stumble(decoded);
    return isSound(decoded) && !misreadings.refuses(decoded, datagram) ? decoded : null;
  }

  private Decoded withHeaderOf(NetworkMessage renumbered, byte[] clear) {
    byte[] header = Encoder.encode(NetworkMessage.of(renumbered.header(), Payload.NONE));
    byte[] bytes = clear.clone();
    System.arraycopy(header, 0, bytes, 0, header.length);
    return decoder.decode(bytes);
  }

  private boolean isSound(Decoded decoded) {
    return decoded.error() == null
        && switch (decoded.deviation()) {
          case NONE, STATUS_BLOCK_OTHERWISE, INVALID_WITHOUT_BODY -> true;
          case RAW_STRINGS_UNPADDED,
              RAW_ARRAYS_UNPADDED,
              RAW_OPTIONALS_UNPADDED,
              RAW_UNIONS_UNPADDED,
              RAW_UNPADDED ->
              edition == Edition.V1_04;
          default -> false;
        };
  }

  private boolean isUnderstood(NetworkMessageHeader header) {
    boolean reserved =
        header.has(NetworkMessageHeader.RESERVED)
            || header.group().has(GroupHeader.RESERVED)
            || header.security().has(SecurityHeader.RESERVED);
    return (header.version() == 1 || faults.has(Fault.ANY_VERSION))
        && header.type() != NetworkMessageHeader.Type.RESERVED
        && (!reserved || faults.has(Fault.TAKES_RESERVED_HEADER_BITS));
  }

  private boolean isFromItsPublisher(NetworkMessageHeader header) {
    PublisherId own = reader.publisherId();
    PublisherId sent = header.publisherId();
    if (sent == null || reader.filter().publisherId() != Match.EXACT || sent.equals(own)) {
      return true;
    }
    if (sent.type() != own.type()) {
      return sent.valueText().equals(own.valueText())
          && (faults.has(Fault.ANY_PUBLISHER_TYPE) || reader.claims(Claim.ANY_PUBLISHER_ID_TYPE));
    }
    return faults.has(Fault.ANY_PUBLISHER)
        && (own.type().builtIn().width() <= 2 || (short) sent.number() == (short) own.number());
  }

  private boolean isOfItsGroup(NetworkMessageHeader header) {
    GroupHeader group = header.group();
    DataSetReader.Filter filter = reader.filter();
    boolean literalVersion =
        filter.groupVersion() == Match.ANY && faults.has(Fault.NO_GROUP_VERSION_WILDCARD);
    return passes(
            filter.writerGroupId(),
            group.has(GroupHeader.WRITER_GROUP_ID),
            group.writerGroupId() == reader.writerGroupId() || faults.has(Fault.ANY_GROUP))
        && passes(
            literalVersion ? Match.EXACT : filter.groupVersion(),
            group.has(GroupHeader.GROUP_VERSION),
            Objects.equals(group.groupVersion(), reader.group().groupVersion()))
        && passes(
            filter.networkMessageNumber(),
            group.has(GroupHeader.NETWORK_MESSAGE_NUMBER),
            group.networkMessageNumber() == reader.writer().networkMessageNumber()
                || faults.has(Fault.ANY_MESSAGE_NUMBER))
        && passes(
            filter.dataSetClassId(),
            header.dataSetClassId() != null,
            Objects.equals(header.dataSetClassId(), reader.writer().dataSetClassId())
                || faults.has(Fault.ANY_CLASS));
  }

  private static boolean passes(Match match, boolean present, boolean equal) {
    return match != Match.EXACT || !present || equal;
  }

  /** The DataSetMessages of an opened message that are this reader's. */
  List<DataSetMessage> select(Decoded opened, Datagram datagram) {
    Decoded decoded =
        opened.message().payload() instanceof Payload.Chunk chunk
            ? reassemble(opened, chunk, datagram)
            : opened;
    List<DataSetMessage> all = decoded == null ? List.of() : decoded.message().dataSetMessages();
    boolean takesAll =
        faults.has(Fault.ALL_MESSAGES_TO_ONE_READER) && all.stream().anyMatch(this::isItsWriter);
    List<DataSetMessage> own = new ArrayList<>(1);
    for (DataSetMessage message :
        faults.has(Fault.FIRST_MESSAGE_ONLY) ? all.subList(0, Math.min(1, all.size())) : all) {
      DataSetMessage read = takesAll || isItsWriter(message) ? asItsOwn(message) : null;
      if (read != null && !misreadings.refuses(read)) {
        own.add(read);
      }
    }
    return own;
  }

  private @Nullable Decoded reassemble(Decoded opened, Payload.Chunk chunk, Datagram datagram) {
    boolean inOrder = chunk.offset() == 0 || chunk.offset() == nextChunkOffset;
    nextChunkOffset = inOrder ? chunk.offset() + chunk.data().length() : 0;
    if (!reader.claims(Claim.CHUNKS) || (!inOrder && faults.has(Fault.CHUNKS_IN_ORDER_ONLY))) {
      return null;
    }
    Message whole = chunks.add(new Message(datagram, opened));
    return whole == null || !isSound(whole.decoded()) ? null : whole.decoded();
  }

  private boolean isItsWriter(DataSetMessage message) {
    boolean wildcard =
        reader.filter().dataSetWriterId() != Match.EXACT && !faults.has(Fault.NO_WILDCARDS);
    return wildcard
        || faults.has(Fault.ANY_WRITER)
        || message.dataSetWriterId() == reader.writer().dataSetWriterId();
  }

  /** Reads a message again if it bears another writer's id, or a header that a fault misreads. */
  private @Nullable DataSetMessage asItsOwn(DataSetMessage message) {
    return reread(message, misreadings.distort(message.header()));
  }

  /** The message as it reads if its valid bit is overlooked. */
  DataSetMessage asValid(DataSetMessage message) {
    return requireNonNullElse(reread(message, message.header().withValid(true)), message);
  }

  private @Nullable DataSetMessage reread(DataSetMessage message, DataSetMessageHeader header) {
    int id = reader.writer().dataSetWriterId();
    if (header.equals(message.header()) && message.dataSetWriterId() == id) {
      return message;
    }
    DataSetMessage renamed = message.withDataSetWriterId(id).withHeader(sent -> header);
    Decoded decoded =
        decoder.decode(
            Encoder.encode(
                NetworkMessage.of(
                    NetworkMessageHeader.MINIMAL.withDataSetWriterIds(List.of()),
                    List.of(renamed))));
    return isSound(decoded) ? decoded.message().dataSetMessages().get(0) : null;
  }
}
