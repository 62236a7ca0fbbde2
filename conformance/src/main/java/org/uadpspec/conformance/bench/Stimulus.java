package org.uadpspec.conformance.bench;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.conformance.publishing.Sealing;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/**
 * The recipe for one message to a reader: a good key frame, and what to change in it. Its values,
 * sequence number and nonce are chosen when it is sent.
 */
public final class Stimulus {
  private String description;
  private boolean rewritten;
  final DataSetMessageType type;
  @Nullable Masks masks;
  @Nullable Integer sequenceOffset;
  @Nullable Long nonceOffset;

  Map<Integer, Value> fields = Map.of();
  List<Neighbour> before = List.of();
  List<Neighbour> after = List.of();
  int chunks;
  UnaryOperator<List<Payload.Chunk>> chunkOrder = parts -> parts;
  Function<DataSetMessage, DataSetMessage> dataSet = message -> message;
  Function<NetworkMessage, NetworkMessage> network = message -> message;
  UnaryOperator<byte[]> clear = bytes -> bytes;
  UnaryOperator<byte[]> wire = bytes -> bytes;
  Sealing sealing = Sealing.STANDARD;

  /** Another DataSetMessage in the same NetworkMessage. */
  public sealed interface Neighbour {}

  /** A key frame of a writer that nobody reads, with other values and this much padding. */
  public record Stranger(int padding) implements Neighbour {}

  /** A key frame of a writer that nobody reads, with this status block. */
  public record Monitored(List<ReaderStatus> block) implements Neighbour {}

  /** A heartbeat of a writer that nobody reads. */
  public record Heartbeat() implements Neighbour {}

  /** A key frame of a writer that nobody reads, with a ByteString of this length. */
  public record Filler(int length) implements Neighbour {}

  /** A key frame with new values for another reader of the same group. */
  public record Sibling(Subscriber subscriber) implements Neighbour {}

  private Stimulus(DataSetMessageType type, String description) {
    this.type = type;
    this.description = description;
  }

  /** A key frame with new values; the description completes "a key frame ...". */
  public static Stimulus keyFrame(String description) {
    return new Stimulus(DataSetMessageType.KEY_FRAME, ("a key frame " + description).strip());
  }

  /** A delta frame that changes the first field that a witness shows. */
  public static Stimulus deltaFrame() {
    return new Stimulus(DataSetMessageType.DELTA_FRAME, "a delta frame");
  }

  public static Stimulus keepAlive() {
    return new Stimulus(DataSetMessageType.KEEP_ALIVE, "a keep-alive");
  }

  public static Stimulus heartbeat() {
    return keyFrame("without a body, a heartbeat")
        .dataSet(message -> message.withBody(DataSetMessage.EMPTY).withPadding(Bytes.EMPTY));
  }

  /** Another like it, to change further. */
  public Stimulus copy() {
    Stimulus copy = new Stimulus(type, description);
    copy.masks = masks;
    copy.fields = fields;
    copy.before = before;
    copy.after = after;
    copy.dataSet = dataSet;
    copy.network = network;
    copy.clear = clear;
    copy.wire = wire;
    copy.sealing = sealing;
    copy.rewritten = rewritten;
    copy.sequenceOffset = sequenceOffset;
    copy.nonceOffset = nonceOffset;
    return copy.chunked(chunks, chunkOrder);
  }

  /** Adds to its description. */
  public Stimulus described(String more) {
    description += " " + more;
    return this;
  }

  /** Whether a reader that takes it is left just as a good key frame leaves it. */
  boolean isOrdinary() {
    return type == DataSetMessageType.KEY_FRAME
        && masks == null
        && !rewritten
        && chunks == 0
        && fields.isEmpty()
        && !hasNeighbours();
  }

  /** Whether its numbers count from those of the message before. */
  boolean isRelative() {
    return sequenceOffset != null || nonceOffset != null;
  }

  public boolean hasNeighbours() {
    return !before.isEmpty() || !after.isEmpty();
  }

  public Stimulus masks(Masks changed) {
    masks = changed;
    return this;
  }

  /** Numbers it this far from the last message that the reader was seen to take. */
  public Stimulus sequenceOffset(int offset) {
    sequenceOffset = offset;
    return this;
  }

  /** The same for the number in its nonce. */
  public Stimulus nonceOffset(long offset) {
    nonceOffset = offset;
    return this;
  }

  /** Gives one field this plain value. */
  public Stimulus field(int index, Value value) {
    fields = Map.of(index, value);
    return this;
  }

  public Stimulus between(List<Neighbour> first, List<Neighbour> last) {
    before = first;
    after = last;
    return this;
  }

  /** Sends it in this many chunks, which {@code order} may rearrange or leave out. */
  public Stimulus chunked(int count, UnaryOperator<List<Payload.Chunk>> order) {
    chunks = count;
    chunkOrder = order;
    return this;
  }

  public Stimulus dataSet(UnaryOperator<DataSetMessage> change) {
    rewritten = true;
    dataSet = dataSet.andThen(change);
    return this;
  }

  public Stimulus dataSetHeader(UnaryOperator<DataSetMessageHeader> change) {
    return dataSet(message -> message.withHeader(change));
  }

  public Stimulus header(UnaryOperator<NetworkMessageHeader> change) {
    rewritten = true;
    network = network.andThen(message -> message.withHeader(change));
    return this;
  }

  public Stimulus group(UnaryOperator<GroupHeader> change) {
    return header(header -> header.withGroup(change.apply(header.group())));
  }

  public Stimulus security(UnaryOperator<SecurityHeader> change) {
    return header(header -> header.withSecurity(change.apply(header.security())));
  }

  /** Changes its bytes before they are encrypted and signed. */
  public Stimulus clearBytes(UnaryOperator<byte[]> change) {
    clear = change;
    return this;
  }

  /** Changes its bytes as they go on the wire. */
  public Stimulus wireBytes(UnaryOperator<byte[]> change) {
    wire = change;
    return this;
  }

  public Stimulus sealed(Sealing changed) {
    sealing = changed;
    return this;
  }

  @Override
  public String toString() {
    return description;
  }
}
