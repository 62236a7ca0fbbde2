package org.uadpspec.spec.codec;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.ParseError.Part;
import org.uadpspec.spec.codec.Parser.Malformed;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.generated.Uadp;
import org.uadpspec.spec.message.ActionHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.value.Bytes;

/** One attempt to read the payload of a message, as the standard says or with one deviation. */
final class Reading {
  private static final int[] NO_BOUNDS = {};

  private final Parser parser;
  private final Deviation deviation;
  private final Fit fit = new Fit();
  private @Nullable ActionHeader action;
  private Payload payload = Payload.NONE;
  private int[] bounds = NO_BOUNDS;

  /** The parser's window is the payload, in clear. */
  Reading(Parser parser, Deviation deviation) {
    this.parser = parser;
    this.deviation = deviation;
  }

  /** Keeps the payload as bytes. */
  Reading uncut() {
    payload = new Payload.Uncut(parser.rest("Payload"));
    return this;
  }

  /** Keeps the payload as bytes, because of an error around it. */
  Reading failed(ParseError error) {
    fit.noteError(error);
    return uncut();
  }

  /**
   * Reads what the header announces.
   *
   * @param unlisted the writers of a payload without PayloadHeader; empty if they are not known
   */
  Reading read(
      NetworkMessageHeader header,
      @Nullable WriterGroup group,
      List<DataSetWriter> unlisted,
      boolean mayBePadded) {
    int start = parser.position();
    int end = parser.end();
    try {
      if (deviation == Deviation.FOOTER_SIZE_WITHOUT_FLAG) {
        fit.expect(parser.take(2, "SecurityFooterSize", Part.SECURITY_FOOTER).isAllZero());
      }
      if (header.has(NetworkMessageHeader.ACTION_HEADER)) {
        action =
            ParsedHeaders.action(
                parser.read(new Uadp.ActionHeader(parser.stream()), Part.ACTION_HEADER));
      }
      payload =
          header.has(NetworkMessageHeader.CHUNK)
              ? chunk(mayBePadded)
              : switch (header.type()) {
                case DATA -> dataSets(header, group, unlisted, mayBePadded);
                case PROBE -> DiscoveryReader.probe(parser);
                case ANNOUNCEMENT -> DiscoveryReader.announcement(parser);
                case RESERVED -> new Payload.Uncut(parser.rest("Payload"));
              };
    } catch (Malformed e) {
      fit.noteError(e.error());
      payload = new Payload.Uncut(Bytes.of(parser.bytes(), start, end));
    }
    return this;
  }

  private Payload dataSets(
      NetworkMessageHeader header,
      @Nullable WriterGroup group,
      List<DataSetWriter> unlisted,
      boolean mayBePadded) {
    boolean listed = header.has(NetworkMessageHeader.PAYLOAD_HEADER);
    if (!listed && unlisted.isEmpty()) {
      return new Payload.Uncut(parser.rest("Payload"));
    }
    DataSetPayloadReader reader = new DataSetPayloadReader(parser, deviation, fit, mayBePadded);
    Payload read =
        listed ? reader.listed(header.dataSetWriterIds(), group) : reader.configured(unlisted);
    bounds = reader.bounds();
    return read;
  }

  private Payload chunk(boolean mayBePadded) throws Malformed {
    Uadp.Chunk chunk = parser.read(new Uadp.Chunk(parser.stream()), Part.CHUNK);
    Bytes data = requireNonNullElse(ParsedValues.bytes(chunk.chunkData()), Bytes.EMPTY);
    Bytes trailing = parser.rest("Padding");
    fit.expect(mayBePadded || trailing.isAllZero());
    fit.noteTypedFields(data.length());
    return new Payload.Chunk(
        chunk.messageSequenceNumber(), chunk.ofsChunk(), chunk.lenTotal(), data, trailing);
  }

  Parser parser() {
    return parser;
  }

  Deviation deviation() {
    return deviation;
  }

  Fit fit() {
    return fit;
  }

  @Nullable ActionHeader action() {
    return action;
  }

  Payload payload() {
    return payload;
  }

  int[] bounds() {
    return bounds;
  }
}
