package org.uadpspec.conformance.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.FieldEncoding;

/** What a case needs of a reader's layout, each with the key that would provide it. */
final class Needs {
  /** Ethernet fills a shorter payload with zeros. */
  static final int SHORTEST_ETHERNET_PAYLOAD = 46;

  /** The largest UDP payload in one Ethernet frame. */
  private static final int UNFRAGMENTED = 1472;

  private Needs() {}

  static void content(Subscriber reader, NetworkMessageContent content) {
    reader.require(
        reader.masks().has(content),
        "needs " + content + " in the reader's networkMessageContentMask");
  }

  static void content(Subscriber reader, DataSetMessageContent content) {
    reader.require(
        reader.masks().has(content),
        "needs " + content + " in the reader's dataSetMessageContentMask");
  }

  static void sequenceNumbers(Subscriber reader) {
    reader.require(
        reader.masks().has(DataSetMessageContent.SEQUENCE_NUMBER)
            || reader.masks().has(NetworkMessageContent.SEQUENCE_NUMBER),
        "needs SequenceNumber in one of the reader's content masks");
  }

  static void encoding(Subscriber reader, FieldEncoding encoding) {
    reader.require(
        reader.masks().encoding() == encoding,
        "needs " + encoding + " fields, by the reader's dataSetFieldContentMask");
  }

  static void security(Subscriber reader) {
    reader.require(reader.source().keyring().isSecured(), "needs security in the reader");
  }

  static long keepAliveTime(Subscriber reader) {
    Long time = reader.reader().group().keepAliveTime();
    reader.require(time != null && time > 0, "needs keepAliveTime in the reader");
    return requireNonNull(time);
  }

  /** Messages of other writers can stand beside the reader's own, this many in all. */
  static void neighbours(Subscriber reader, int count) {
    reader.require(
        reader.hasRoomFor(count),
        "needs a PayloadHeader, a dataSetWriterId, no dataSetOffset and maxDataSetMessages of "
            + count
            + " in the reader");
  }

  /** The first field that suits; the case is skipped without one. */
  static int field(Subscriber reader, Predicate<FieldMetaData> suits, String reason) {
    List<FieldMetaData> fields = reader.reader().fields();
    OptionalInt index =
        IntStream.range(0, fields.size()).filter(i -> suits.test(fields.get(i))).findFirst();
    reader.require(index.isPresent(), reason);
    return index.orElseThrow();
  }

  /** The largest NetworkMessage that the reader claims and its link carries. */
  static int largestMessage(Subscriber reader, int unclaimed) {
    int link = reader.isOnEthernet() ? 1500 : 65_487;
    return Math.min(
        link, requireNonNullElse(reader.reader().group().maxNetworkMessageSize(), unclaimed));
  }

  /** Whether the reader need take a message of this size. */
  static boolean fits(Subscriber reader, Stimulus stimulus) {
    return reader.preview(stimulus).sealedLength() <= largestMessage(reader, UNFRAGMENTED);
  }
}
