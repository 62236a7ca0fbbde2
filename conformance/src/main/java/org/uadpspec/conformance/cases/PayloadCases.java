package org.uadpspec.conformance.cases;

import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_REASSEMBLE;
import static org.uadpspec.spec.catalogue.Requirement.SUB_DELTA_APPLIED;
import static org.uadpspec.spec.catalogue.Requirement.SUB_ETH_PADDING;
import static org.uadpspec.spec.catalogue.Requirement.SUB_HEARTBEAT;
import static org.uadpspec.spec.catalogue.Requirement.SUB_MAX_SIZE;
import static org.uadpspec.spec.catalogue.Requirement.SUB_MULTIPLE_DSM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Stimulus.Neighbour;
import org.uadpspec.conformance.bench.Stimulus.Stranger;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.Payload;

/** A reader finds its DataSetMessage wherever it stands, and of whichever claimed kind it is. */
final class PayloadCases {
  private static final List<Neighbour> NONE = List.of();
  private static final List<Neighbour> ONE = List.of(new Stranger(0));
  private static final List<Neighbour> TWO = List.of(new Stranger(0), new Stranger(0));

  private PayloadCases() {}

  @Case(SUB_MULTIPLE_DSM)
  static void findsItsMessageAmongOthers(Subscriber reader) {
    Needs.neighbours(reader, 2);
    deliversIfItFits(reader, keyFrame("as the first of two").between(NONE, ONE));
    deliversIfItFits(reader, keyFrame("as the second of two").between(ONE, NONE));
    if (reader.hasRoomFor(3)) {
      deliversIfItFits(reader, keyFrame("as the first of three").between(NONE, TWO));
      deliversIfItFits(reader, keyFrame("as the second of three").between(ONE, ONE));
      deliversIfItFits(reader, keyFrame("as the third of three").between(TWO, NONE));
    }
  }

  @Case(SUB_MULTIPLE_DSM)
  static void findsItsMessageBehindPadding(Subscriber reader) {
    Needs.neighbours(reader, 2);
    for (int padding : List.of(1, 8)) {
      deliversIfItFits(
          reader,
          keyFrame(
                  "behind another writer's that is padded with "
                      + padding
                      + " zeros within its size")
              .between(List.of(new Stranger(padding)), NONE));
    }
  }

  private static void deliversIfItFits(Subscriber reader, Stimulus stimulus) {
    reader.require(
        Needs.fits(reader, stimulus),
        "several of its messages exceed the reader's maxNetworkMessageSize");
    reader.delivers(stimulus);
  }

  @Case(SUB_MULTIPLE_DSM)
  static void sharesANetworkMessageWithAnotherReader(Subscriber reader) {
    Optional<Subscriber> found =
        reader.bench().subscribers().stream()
            .filter(
                other ->
                    other.showsValues()
                        && other.source().equals(reader.source())
                        && other.reader().writer().dataSetWriterId()
                            != reader.reader().writer().dataSetWriterId()
                        && other.reader().writer().networkMessageNumber()
                            == reader.reader().writer().networkMessageNumber())
            .findFirst();
    reader.require(
        found.isPresent() && reader.reader().maxDataSetMessages() > 1,
        "needs two readers of one writer group, each with a witness");
    Subscriber other = found.orElseThrow();
    other.assumeListening();
    reader.assumeListening();
    long sample = other.stage();
    Stimulus both =
        keyFrame("beside one for " + other.reader().name())
            .between(List.of(new Stimulus.Sibling(other)), NONE);
    long sent = reader.bench().now();
    reader.delivers(both);
    int field = other.watchedField();
    BooleanSupplier shown =
        () -> other.testimony().firstShowing(field, other.text(field, sample), sent) != null;
    if (!reader.bench().await(shown, 2 * other.contact().responseTime())) {
      throw reader.missing(both, "the other reader's value never showed");
    }
  }

  @Case(SUB_DELTA_APPLIED)
  static void appliesADeltaFrame(Subscriber reader) {
    reader.require(Claim.DELTA_FRAMES);
    reader.require(
        reader.masks().encoding() != FieldEncoding.RAW_DATA, "RawData has no delta frames");
    reader.delivers(Stimulus.deltaFrame());
    reader.delivers(Stimulus.deltaFrame());
    reader.delivers(keyFrame("after two delta frames"));
  }

  @Case(SUB_HEARTBEAT)
  static void readsNoFieldCountInAHeartbeat(Subscriber reader) {
    reader.require(Claim.HEARTBEATS);
    reader.survives(List.of(Stimulus.heartbeat()));
    if (reader.hasRoomFor(2)) {
      reader.delivers(
          keyFrame("behind another writer's heartbeat")
              .between(List.of(new Stimulus.Heartbeat()), NONE));
    }
  }

  @Case(CHUNK_REASSEMBLE)
  static void takesAChunkedMessageOnceItIsWhole(Subscriber reader) {
    reader.require(Claim.CHUNKS);
    reader.delivers(keyFrame("in three chunks").chunked(3, chunks -> chunks));
    reader.delivers(
        keyFrame("in three chunks, the last one first").chunked(3, PayloadCases::reversed));
    reader.ignores(
        keyFrame("in chunks, without the last")
            .chunked(3, chunks -> chunks.subList(0, chunks.size() - 1)));
    reader.ignores(
        keyFrame("in chunks, without the first")
            .chunked(3, chunks -> chunks.subList(1, chunks.size())));
    reader.delivers(
        keyFrame("in two chunks, after an unfinished message").chunked(2, chunks -> chunks));
  }

  private static List<Payload.Chunk> reversed(List<Payload.Chunk> chunks) {
    List<Payload.Chunk> reversed = new ArrayList<>(chunks);
    Collections.reverse(reversed);
    return reversed;
  }

  @Case(SUB_MAX_SIZE)
  static void takesMessagesUpToItsMaximum(Subscriber reader) {
    reader.require(
        reader.reader().group().maxNetworkMessageSize() != null,
        "needs maxNetworkMessageSize in the reader");
    int most = Needs.largestMessage(reader, 0);
    List<Stimulus> stimuli =
        Stream.of(most / 2, most - 1, most)
            .flatMap(
                size ->
                    Layouts.sized(reader, "of " + size + " bytes", Cleartext::sealedLength, size)
                        .stream())
            .toList();
    reader.require(
        !stimuli.isEmpty(),
        "needs a PayloadHeader, or a String field without maximum, to stretch a message");
    reader.require(
        Layouts.canTake(reader, stimuli.get(0)),
        "needs a String field without maximum, as the reader takes no second DataSetMessage");
    stimuli.forEach(reader::delivers);
  }

  @Case(SUB_ETH_PADDING)
  static void takesAShortFrameWithItsPadding(Subscriber reader) {
    reader.require(reader.isOnEthernet(), "needs an opc.eth address in transport.subscribes");
    Stimulus padded = keyFrame("in a frame that Ethernet pads");
    reader.require(
        reader.preview(padded).sealedLength() < Needs.SHORTEST_ETHERNET_PAYLOAD,
        "the reader's messages are too long to be padded");
    reader.delivers(padded);
  }
}
