package org.uadpspec.spec.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.message.SequenceWindow;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;

/** Bytes written from the standard's tables, without the encoder. */
class DecoderTest {
  /** Byte PublisherId 9 and one DataSetMessage of writer 1. */
  private static final String HEADER = "51 09 01 0100";

  private static Decoded decode(String hex) {
    return new Decoder(List.of()).decode(Bytes.hex(hex).toArray());
  }

  private static Value onlyField(String variant) {
    Decoded decoded = decode(HEADER + "01 0100" + variant);
    assertThat(decoded.error()).isNull();
    return decoded.message().dataSetMessages().get(0).values().get(0).bare();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                              | UADPFlags                                    | 0  | the bytes end
          b1 01 ba08 0f 6400 01           | GroupHeader.GroupVersion                     | 7  | the bytes end
          91 05 01                        | PublisherId                                  | 2  | reserved
          91 04 ffffff7f 61               | PublisherId.Length                           | 2  | 2147483647, but only 1 bytes
          51 09 02 0100 0200 0300 0900 01 0000 01 | Sizes[1]                             | 9  | it is 9, and 1 bytes
          51 09 01 0100 09 07             | DataSetMessage[0].SequenceNumber             | 6  | the bytes end
          51 09 01 0100 01 0900 00        | DataSetMessage[0].FieldCount                 | 6  | it is 9, but only 1
          51 09 01 0100 01 0200 00 07 2a  | DataSetMessage[0].Fields[1]                  | 10 | the bytes end
          51 09 01 0100 01 0100 0c feffffff | DataSetMessage[0].Fields[0].Length         | 9  | only -1 may stand for null
          51 09 01 0100 01 0100 86 ffffff7f | DataSetMessage[0].Fields[0].ArrayLength    | 9  | only 0 bytes
          51 09 01 0100 01 0100 25        | DataSetMessage[0].Fields[0].EncodingMask     | 8  | 0x25 names no encoding
          51 09 01 0100 01 0100 11 06     | DataSetMessage[0].Fields[0].EncodingByte     | 9  | 0x06 names no encoding
          91 10 09 01 01000000 00 0102    | Signature                                    | 9  | needs 32 bytes
          91 80 02 09 0200 07 2a          | PromotedFields.Values[0]                     | 7  | the bytes end
          """)
  void namesTheFieldAndOffsetOfAnError(String hex, String field, int offset, String reason) {
    ParseError error = decode(hex).error();

    assertThat(error.field()).isEqualTo(field);
    assertThat(error.offset()).isEqualTo(offset);
    assertThat(error.reason()).contains(reason);
  }

  @Test
  void readsAStatusBlockBetweenHeaderAndFields() {
    DataSetMessage message =
        decode(HEADER + "89 40 0700 01 0f ba08 6400 0100 05 0100 07 2a000000")
            .message()
            .dataSetMessages()
            .get(0);

    assertThat(message.statusBlock())
        .containsExactly(ReaderStatus.of(PublisherId.of(PublisherId.Type.UINT16, 2234), 100, 1, 5));
    assertThat(message.field(0).bare()).isEqualTo(new Value.Scalar(BuiltInType.UINT32, 42));
  }

  @Test
  void bitSixWithoutAStatusBlockStillGivesTheFields() {
    Decoded decoded = decode(HEADER + "81 40 0100 07 2a000000");

    assertThat(decoded.error()).isNull();
    assertThat(decoded.message().dataSetMessages().get(0).statusBlock()).isNull();
  }

  @Test
  void aGuidHasThreeLittleEndianPartsAndEightBytesInOrder() {
    assertThat(onlyField("0e 912b9672 75fa e64a 8d28b404dc7daf63"))
        .isEqualTo(new Value.Guid(UUID.fromString("72962b91-fa75-4ae6-8d28-b404dc7daf63")));
  }

  @Test
  void dataValuePicoSecondsFollowTheirOwnTimestamp() {
    Value value =
        decode(HEADER + "05 0100 3c 0100000000000000 0200 0300000000000000 0400")
            .message()
            .dataSetMessages()
            .get(0)
            .field(0);

    assertThat(value).isEqualTo(new Value.DataValue(0x3c, Value.Variant.NULL, 0, 1, 2, 3, 4));
  }

  @Test
  void aDiagnosticInfoHasItsLocaleBeforeItsText() {
    Value.DiagnosticInfo info = (Value.DiagnosticInfo) onlyField("19 0c 01000000 02000000");

    assertThat(info.locale()).isEqualTo(1);
    assertThat(info.localizedText()).isEqualTo(2);
  }

  @Test
  void reservedVariantTypesAreByteStrings() {
    assertThat(onlyField("1d 01000000 ab"))
        .isEqualTo(new Value.Text(BuiltInType.BYTE_STRING, Bytes.hex("ab")));
  }

  @Test
  void followsAHundredLevelsAndRefusesThousands() {
    String level = "98 01000000";

    assertThat(decode(HEADER + "01 0100" + level.repeat(100) + "00").error()).isNull();
    ParseError error = decode(HEADER + "01 0100" + level.repeat(5000) + "00").error();
    assertThat(error.exceedsNestingLimit()).isTrue();
    assertThat(decode(HEADER + "01 0100 19" + "40".repeat(5000)).error().exceedsNestingLimit())
        .isTrue();
  }

  @Test
  void anArrayOfNullsCostsNothing() {
    Value.Array array = (Value.Array) onlyField("80 02000000 0000");

    assertThat(array.elements()).isEmpty();
  }

  @Test
  void nothingBehindAClearValidBitIsAnError() {
    assertThat(decode(HEADER + "fe").error()).isNull();
    assertThat(decode(HEADER + "00 ffffffff").error()).isNull();
  }

  @Test
  void aPayloadWithoutHeaderOrProfileStaysBytes() {
    assertThat(decode("11 09 1b 0100 0000 2a").message().payload())
        .isEqualTo(new Payload.Uncut(Bytes.hex("1b010000002a")));
  }

  @Test
  void chunksReassembleInAnyOrder() {
    Decoded last = decode("d1 80 01 09 0100 0700 04000000 08000000 04000000 2a000000");
    Decoded first = decode("d1 80 01 09 0100 0700 00000000 08000000 04000000 01010007");
    ChunkAssembly assembly = new ChunkAssembly((Payload.Chunk) last.message().payload());

    assembly.add((Payload.Chunk) last.message().payload());
    assertThat(assembly.isComplete()).isFalse();
    assembly.add((Payload.Chunk) first.message().payload());

    Decoded whole = Decoder.decodeReassembled(first, assembly.payload());
    assertThat(whole.message().dataSetMessages().get(0).field(0).bare())
        .isEqualTo(new Value.Scalar(BuiltInType.UINT32, 42));
  }

  @ParameterizedTest
  @CsvSource({
    "0,OLDER_OR_SAME",
    "1,NEWER",
    "16384,NEWER",
    "16385,INVALID",
    "49153,INVALID",
    "49154,OLDER_OR_SAME"
  })
  void theSequenceWindowHasTheStandardsEdges(int received, SequenceWindow expected) {
    assertThat(SequenceWindow.of16(0, received)).isEqualTo(expected);
    assertThat(SequenceWindow.of16(65000, (65000 + received) & 0xffff)).isEqualTo(expected);
  }
}
