package org.uadpspec.spec.codec;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.codec.ParsedValues.orZero;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.generated.Uadp;
import org.uadpspec.spec.message.ActionHeader;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;

/** Turns the generated parser's headers into those of the message model. */
final class ParsedHeaders {
  private ParsedHeaders() {}

  static NetworkMessageHeader header(Uadp.NetworkMessageHeader parsed) {
    List<Integer> writerIds = List.of();
    if (parsed.payloadHeader() != null) {
      writerIds = parsed.payloadHeader().dataSetWriterIds();
    } else if (parsed.chunkWriterId() != null) {
      writerIds = List.of(parsed.chunkWriterId());
    }
    return new NetworkMessageHeader(
        flags(parsed),
        publisherId(parsed.publisherId()),
        parsed.dataSetClassId() == null ? null : ParsedValues.uuid(parsed.dataSetClassId()),
        group(parsed.groupHeader()),
        writerIds,
        orZero(parsed.timestamp()),
        orZero(parsed.picoSeconds()),
        parsed.promotedFields() == null
            ? List.of()
            : parsed.promotedFields().values().stream().map(ParsedValues::variant).toList(),
        security(parsed.securityHeader()));
  }

  /** Also works on a header that was read only in part. */
  static int flags(Uadp.NetworkMessageHeader parsed) {
    return parsed.uadpFlags()
        | orZero(parsed.extendedFlags1()) << 8
        | orZero(parsed.extendedFlags2()) << 16;
  }

  /** Null if there is none, or if it was not read to its end. */
  static @Nullable PublisherId publisherId(Uadp.@Nullable PublisherId parsed) {
    if (parsed == null) {
      return null;
    }
    if (parsed.value() instanceof Number number) {
      return PublisherId.of(PublisherId.Type.of(parsed.idType()), number.longValue());
    }
    return parsed.value() instanceof Uadp.ByteString text
            && (text.data() != null || text.lenData() == -1)
        ? new PublisherId(PublisherId.Type.STRING, 0, ParsedValues.string(text))
        : null;
  }

  private static GroupHeader group(Uadp.@Nullable GroupHeader parsed) {
    return parsed == null
        ? GroupHeader.EMPTY
        : new GroupHeader(
            parsed.groupFlags(),
            orZero(parsed.writerGroupId()),
            orZero(parsed.groupVersion()),
            orZero(parsed.networkMessageNumber()),
            orZero(parsed.sequenceNumber()));
  }

  private static SecurityHeader security(Uadp.@Nullable SecurityHeader parsed) {
    return parsed == null
        ? SecurityHeader.NONE
        : new SecurityHeader(
            parsed.securityFlags(),
            parsed.securityTokenId(),
            Bytes.of(parsed.messageNonce()),
            orZero(parsed.lenSecurityFooter()));
  }

  static ActionHeader action(Uadp.ActionHeader parsed) {
    return new ActionHeader(
        parsed.actionFlags(),
        ParsedValues.string(parsed.responseAddress()),
        ParsedValues.text(BuiltInType.BYTE_STRING, parsed.correlationData()),
        ParsedValues.variant(parsed.requestorId()),
        requireNonNullElse(parsed.timeoutHint(), 0.0));
  }

  static DataSetMessageHeader header(Uadp.DataSetMessageHeader parsed) {
    return new DataSetMessageHeader(
        parsed.dataSetFlags1() | orZero(parsed.dataSetFlags2()) << 8,
        orZero(parsed.sequenceNumber()),
        orZero(parsed.timestamp()),
        orZero(parsed.picoSeconds()),
        orZero(parsed.status()),
        orZero(parsed.majorVersion()),
        orZero(parsed.minorVersion()));
  }

  static List<ReaderStatus> statusBlock(Uadp.StatusBlock parsed) {
    List<ReaderStatus> entries = new ArrayList<>(parsed.numReaders());
    for (Uadp.ReaderStatus entry : parsed.readers()) {
      entries.add(
          new ReaderStatus(
              entry.readerFlags(),
              publisherId(entry.publisherId()),
              orZero(entry.writerGroupId()),
              orZero(entry.dataSetWriterId()),
              entry.opState()));
    }
    return entries;
  }
}
