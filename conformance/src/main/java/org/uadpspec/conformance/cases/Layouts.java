package org.uadpspec.conformance.cases;

import static org.uadpspec.conformance.bench.Stimulus.keyFrame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.value.BuiltInType;

/**
 * Finds the fields in the messages that the tester sends a reader, and stretches those messages.
 */
final class Layouts {

  private Layouts() {}

  /** Decodes a message before sealing; offsets are those of the sealed one. */
  static Decoded decodeClear(Subscriber reader, byte[] clear) {
    Decoder decoder = reader.bench().profile().decoder();
    Field flags = decoder.decode(clear).fields().find("SecurityHeader.SecurityFlags");
    byte[] unprotected = clear.clone();
    if (flags != null) {
      unprotected[flags.offset()] = 0;
    }
    return decoder.decode(unprotected);
  }

  /**
   * A key frame of exactly the wanted size, by a longer string or by another writer's message in
   * front; empty if neither can make it so.
   */
  static Optional<Stimulus> sized(
      Subscriber reader, String description, ToIntFunction<Cleartext> measure, int size) {
    List<IntFunction<Stimulus>> ways = new ArrayList<>();
    List<FieldMetaData> fields = reader.reader().fields();
    IntStream.range(0, fields.size())
        .filter(i -> i != reader.watchedField() && isUnbounded(fields.get(i)))
        .limit(1)
        .forEach(
            i ->
                ways.add(
                    length ->
                        keyFrame(description).field(i, Samples.of(fields.get(i), 1, length))));
    if (reader.hasRoomFor(2)) {
      ways.add(
          length ->
              keyFrame(description + ", behind another writer's")
                  .between(List.of(new Stimulus.Filler(length)), List.of()));
    }
    for (IntFunction<Stimulus> way : ways) {
      int missing = size - measure.applyAsInt(reader.preview(way.apply(0)));
      if (missing >= 0 && measure.applyAsInt(reader.preview(way.apply(missing))) == size) {
        return Optional.of(way.apply(missing));
      }
    }
    return Optional.empty();
  }

  private static boolean isUnbounded(FieldMetaData field) {
    return (field.type() == BuiltInType.STRING || field.type() == BuiltInType.BYTE_STRING)
        && !field.isArray()
        && field.maxStringLength() == 0;
  }

  /** False if the reader would fail on a stretched message for another reason than its size. */
  static boolean canTake(Subscriber reader, Stimulus stretched) {
    return !stretched.hasNeighbours()
        || reader.takes(
            keyFrame("behind another writer's")
                .between(List.of(new Stimulus.Filler(0)), List.of()));
  }
}
