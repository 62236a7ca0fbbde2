package org.uadpspec.conformance.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.CHUNK_OVERSIZE;
import static org.uadpspec.spec.catalogue.Requirement.RAW_VIOLATION_INVALID;
import static org.uadpspec.spec.catalogue.Requirement.SIZE_OVERFLOW_INVALID;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.bench.Overheard;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Witnesses;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.FieldEncoder;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Value;

/**
 * What a publisher does with a value that is too long for it. The tester sends a long string to a
 * reader whose field the device publishes again.
 */
final class OverflowCases {
  /** How long a string must be to overflow a writer; empty if this limit does not apply to it. */
  private interface Limit {
    OptionalInt length(WriterGroup group, DataSetWriter writer, FieldMetaData field);
  }

  private OverflowCases() {}

  @Case(RAW_VIOLATION_INVALID)
  static void marksRawDataInvalidWhenAStringIsTooLong(Subscriber reader) {
    overflow(
        reader,
        "a RawData field with a smaller maxStringLength",
        (group, writer, field) ->
            writer.encoding() == FieldEncoding.RAW_DATA && field.maxStringLength() > 0
                ? OptionalInt.of(field.maxStringLength() + 1)
                : OptionalInt.empty(),
        "a DataSetMessage that is not valid",
        OverflowCases::isInvalid,
        (message, writer) -> message.decoded().error() != null);
  }

  @Case(SIZE_OVERFLOW_INVALID)
  static void marksAMessageInvalidWhenItExceedsItsSize(Subscriber reader) {
    overflow(
        reader,
        "a writer with configuredSize",
        (group, writer, field) ->
            writer.configuredSize() > 0 && field.maxStringLength() == 0
                ? OptionalInt.of(writer.configuredSize())
                : OptionalInt.empty(),
        "a DataSetMessage that is not valid",
        OverflowCases::isInvalid,
        (message, writer) ->
            message.decoded().error() != null
                || own(message, writer)
                    .anyMatch(
                        m ->
                            m.header().valid()
                                && Encoder.encode(m).length > writer.configuredSize()));
  }

  @Case(CHUNK_OVERSIZE)
  static void chunksAMessageThatExceedsTheMaximum(Subscriber reader) {
    overflow(
        reader,
        "a group with maxNetworkMessageSize",
        (group, writer, field) ->
            group.maxNetworkMessageSize() != null
                    && writer.configuredSize() == 0
                    && field.maxStringLength() == 0
                ? OptionalInt.of(group.maxNetworkMessageSize())
                : OptionalInt.empty(),
        "chunks",
        (message, writer) -> message.header().has(NetworkMessageHeader.CHUNK),
        (message, writer) ->
            message.decoded().group() != null
                && message.datagram().payload().length
                    > requireNonNullElse(
                        message.decoded().group().maxNetworkMessageSize(), Integer.MAX_VALUE));
  }

  private static void overflow(
      Subscriber reader,
      String needed,
      Limit limit,
      String expected,
      BiPredicate<Message, DataSetWriter> right,
      BiPredicate<Message, DataSetWriter> wrong) {
    Profile profile = reader.bench().profile();
    for (Witnesses.Echo echo : reader.reader().witnesses().echoes()) {
      WriterGroup group = requireNonNull(profile.groupOfWriter(echo.dataSetWriterId()));
      DataSetWriter writer = requireNonNull(group.writer(echo.dataSetWriterId()));
      FieldMetaData source = reader.reader().fields().get(echo.field());
      OptionalInt length =
          limit.length(group, writer, Composer.fieldsOf(writer).get(echo.publishedField()));
      if (length.isEmpty() || source.type() != BuiltInType.STRING || source.isArray()) {
        continue;
      }
      Value value = Samples.of(source, 1, length.getAsInt());
      Stimulus stimulus =
          keyFrame("with a string of " + length.getAsInt() + " bytes").field(echo.field(), value);
      if (FieldEncoder.fits(value, source) && Needs.fits(reader, stimulus)) {
        provoke(
            reader,
            stimulus,
            expected,
            message -> right.test(message, writer),
            message -> wrong.test(message, writer));
        return;
      }
    }
    reader.require(
        false, "needs a String that a reader takes at any length and echoes into " + needed);
  }

  private static void provoke(
      Subscriber reader,
      Stimulus stimulus,
      String expected,
      Predicate<Message> right,
      Predicate<Message> wrong) {
    reader.assumeListening();
    Overheard heard = reader.bench().keep(right.or(wrong));
    reader.sendNew(stimulus);
    reader.bench().await(() -> !heard.messages().isEmpty(), 2 * reader.contact().responseTime());
    Optional<Message> breach = heard.messages().stream().filter(wrong).findFirst();
    if (breach.isPresent()) {
      throw new Failed(
          Failed.Kind.SEEN,
          reader.evidence(
              breach.get().datagram().frame(),
              expected + " after " + stimulus,
              "the long value in an ordinary message"));
    }
    reader.require(
        !heard.messages().isEmpty(), "the device did not pass the long string on to its writer");
  }

  private static boolean isInvalid(Message message, DataSetWriter writer) {
    return own(message, writer).anyMatch(m -> !m.header().valid());
  }

  private static Stream<DataSetMessage> own(Message message, DataSetWriter writer) {
    return message.dataSetMessages().stream()
        .filter(m -> m.dataSetWriterId() == writer.dataSetWriterId());
  }
}
