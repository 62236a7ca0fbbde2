package org.uadpspec.conformance.survey;

import java.util.List;
import java.util.stream.IntStream;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.value.Bytes;

/** Cuts payloads that have no PayloadHeader, without knowing the writers. */
final class PayloadCutter {
  private static final int MOST_WRITERS = 255;

  private final Decoder trial =
      new Decoder(
          List.of(
              new Publisher(
                  null,
                  List.of(
                      WriterGroup.anonymous(null, List.of())
                          .withWriters(
                              IntStream.rangeClosed(1, MOST_WRITERS)
                                  .mapToObj(
                                      id ->
                                          new DataSetWriter(
                                              id, null, null, null, null, 0, 0, 0, null, null, null,
                                              false))
                                  .toList())))));

  /** Decodes as far as the fields describe themselves; RawData takes all that is left. */
  Decoded decode(Bytes payload, boolean mayBePadded) {
    return trial.decode(
        Encoder.encode(NetworkMessage.of(NetworkMessageHeader.MINIMAL, new Payload.Uncut(payload))),
        mayBePadded);
  }
}
