package org.uadpspec.spec.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.kaitai.struct.ByteBufferKaitaiStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.uadpspec.spec.configuration.DataSetOrdering;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.generated.Uadp;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.spec.security.SecurityPolicy;
import org.uadpspec.spec.value.Bytes;

class CodecProperties {
  private static final SecurityKey KEY =
      new SecurityKey(1, SecurityPolicy.AES256_CTR, Bytes.utf8("k".repeat(60) + "12345678"));

  private final Decoder decoder = new Decoder(List.of());

  @Provide
  Arbitrary<NetworkMessage> messages() {
    return Messages.any();
  }

  /** Good messages with bytes replaced and the end cut, which get deep into the grammar. */
  @Provide
  Arbitrary<byte[]> damaged() {
    Arbitrary<Integer> edit =
        Arbitraries.integers()
            .greaterOrEqual(0)
            .withDistribution(net.jqwik.api.RandomDistribution.uniform());
    return Arbitraries.oneOf(
        Arbitraries.bytes().array(byte[].class).ofMaxSize(40),
        Combinators.combine(messages(), edit.list().ofMaxSize(4), edit)
            .as(
                (message, edits, cut) -> {
                  byte[] bytes = Encoder.encode(message);
                  for (int at : edits) {
                    bytes[(at >> 9) % bytes.length] = (byte) ((at & 256) == 0 ? at : 0x7f);
                  }
                  return cut % 3 == 0 ? Arrays.copyOf(bytes, cut % bytes.length) : bytes;
                }));
  }

  @Property(tries = 3000, seed = "1")
  void parsingGivesTheEncodedMessageBack(@ForAll("messages") NetworkMessage message) {
    Decoded decoded = decoder.decode(Encoder.encode(message));

    assertThat(decoded.error()).isNull();
    assertThat(decoded.deviation()).isEqualTo(Deviation.NONE);
    assertThat(decoded.message()).isEqualTo(message);
  }

  @Property(tries = 300, seed = "2")
  void theFieldsCoverEveryByteOnce(@ForAll("messages") NetworkMessage message) {
    byte[] bytes = Encoder.encode(message);
    int position = 0;
    for (Field field : decoder.decode(bytes).fields().fields()) {
      assertThat(field.offset()).as(field.path()).isEqualTo(position);
      position = field.end();
    }
    assertThat(position).isEqualTo(bytes.length);
  }

  @Property(tries = 500, seed = "3")
  void theGrammarAloneReadsAWholeMessage(@ForAll("messages") NetworkMessage message) {
    Uadp parsed = new Uadp(new ByteBufferKaitaiStream(Encoder.encode(message)));
    parsed._read();

    List<DataSetMessage> expected = message.dataSetMessages();
    for (int i = 0; i < expected.size(); i++) {
      Uadp.DataSetMessage actual = parsed.payload().dataSets().messages().get(i);
      assertThat(ParsedHeaders.header(actual.header())).isEqualTo(expected.get(i).header());
      assertThat(Bytes.of(actual.rest())).isEqualTo(expected.get(i).padding());
    }
    assertThat(parsed.payload().rest()).isEmpty();
  }

  @Property(tries = 300, seed = "4")
  void sealedMessagesOpenWithTheirKey(@ForAll("messages") NetworkMessage plain) {
    PublisherId id = PublisherId.of("secured");
    NetworkMessage message =
        plain.withHeader(h -> h.withPublisherId(id).withSecurity(SecurityHeader.of(3, 1, 77, 1)));
    Security security = new Security(SecurityMode.SIGN_AND_ENCRYPT, List.of(KEY), null);
    WriterGroup group =
        new WriterGroup(
            null,
            null,
            null,
            null,
            null,
            null,
            DataSetOrdering.UNDEFINED,
            null,
            List.of(),
            null,
            0,
            security,
            List.of());

    Decoded decoded =
        new Decoder(List.of(new Publisher(id, List.of(group))))
            .decode(Encoder.cleartext(message).seal(new MessageCipher(KEY)));

    assertThat(decoded.signature()).isEqualTo(Decoded.Signature.VALID);
    assertThat(decoded.message()).isEqualTo(message);
  }

  @Property(tries = 10_000, seed = "5")
  void anyBytesGiveAMessageOrALocatedErrorAtBoundedCost(@ForAll("damaged") byte[] bytes) {
    decoder.decode(bytes); // loads the classes, which is not the input's cost
    long before = allocated();
    ParseError error = decoder.decode(bytes).error();
    assertThat(allocated() - before).isLessThan(40_000 + 1_000L * bytes.length);

    if (error != null) {
      assertThat(error.field()).isNotEmpty();
      assertThat(error.offset()).isBetween(0, bytes.length);
      assertThat(error.reason()).isNotEmpty();
    }
  }

  private static long allocated() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
  }
}
