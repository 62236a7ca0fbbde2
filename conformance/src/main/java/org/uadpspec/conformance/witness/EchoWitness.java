package org.uadpspec.conformance.witness;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Witnesses;
import org.uadpspec.conformance.traffic.ChunkJoiner;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.framing.Datagram;

/** Reads a reader's values from the fields in which the device publishes them again. */
final class EchoWitness implements Witness {
  private static final String NO_VALUE = "no value";

  private final List<Witnesses.Echo> echoes;
  private final Testimony testimony;
  private final ChunkJoiner chunks = new ChunkJoiner();

  EchoWitness(Profile profile, List<Witnesses.Echo> echoes, Testimony testimony) {
    this.echoes = echoes;
    this.testimony = testimony;
    for (Witnesses.Echo echo : echoes) {
      WriterGroup group = requireNonNull(profile.groupOfWriter(echo.dataSetWriterId()));
      Integer keyFrameCount = requireNonNull(group.writer(echo.dataSetWriterId())).keyFrameCount();
      testimony.offerField(echo.field());
      testimony.offerSamples(
          requireNonNullElse(group.publishingInterval(), 0L), Objects.equals(keyFrameCount, 1));
    }
  }

  @Override
  public void heard(Message message) {
    for (DataSetMessage published :
        requireNonNullElse(chunks.add(message), message).dataSetMessages()) {
      for (Witnesses.Echo echo : echoes) {
        if (echo.dataSetWriterId() == published.dataSetWriterId()) {
          look(echo, published, message.datagram());
        }
      }
    }
  }

  private void look(Witnesses.Echo echo, DataSetMessage published, Datagram datagram) {
    Value field = published.field(echo.publishedField());
    if (field == null && published.header().valid()) {
      return;
    }
    boolean good =
        field != null && published.header().status() >> 14 == 0 && statusOf(field) >> 30 == 0;
    String value = field == null ? NO_VALUE : Testimony.canonical(ValueText.of(field));
    testimony.saw(
        new Testimony.Sighting(datagram.time(), datagram.frame(), echo.field(), value, good));
  }

  private static long statusOf(Value field) {
    Value inner = field instanceof Value.Variant variant ? variant.content() : field;
    return inner instanceof Value.DataValue dataValue ? dataValue.statusCode() : 0;
  }
}
