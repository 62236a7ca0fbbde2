package org.uadpspec.fuzz.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.spec.value.Value;
import org.uadpspec.wire.link.NetworkUrl;

/** One reader of the device: the messages that it accepts, and how it would read any others. */
public final class Target {
  /** The sample in ordinary messages. Markers use those from here up to {@link #FORBIDDEN}. */
  public static final int ORDINARY = 1;

  /** The sample in messages that must be ignored. Even a Byte can tell it from the others. */
  public static final int FORBIDDEN = 77;

  /** The time in every message, so that a sweep is the same on each run: the start of 2026. */
  public static final long TIME = 1_767_225_600 * Durations.SECOND;

  private static final int LARGEST_ON_ETHERNET = 1500;
  private static final int LARGEST_ON_UDP = 65_000;
  private static final Pattern INDEX = Pattern.compile("\\[\\d+]");

  private final int index;
  private final Profile profile;
  private final DataSetReader reader;
  private final WriterGroup group;
  private final Composer composer;
  private final Decoder decoder;
  private final Decoder keyless = new Decoder(List.of());
  private final Map<Integer, Draft> good = new HashMap<>();

  private Target(Profile profile, int index) {
    this.index = index;
    this.profile = profile;
    this.reader = profile.readers().get(index);
    this.group = reader.groupAmong(profile.readers());
    this.composer = new Composer(reader.publisherId(), group, profile.edition() != Edition.V1_04);
    this.decoder = new Decoder(List.of(new Publisher(reader.publisherId(), List.of(group))));
  }

  public static List<Target> of(Profile profile) {
    return IntStream.range(0, profile.readers().size())
        .mapToObj(i -> new Target(profile, i))
        .toList();
  }

  public Profile profile() {
    return profile;
  }

  public DataSetReader reader() {
    return reader;
  }

  public DataSetWriter writer() {
    return reader.writer();
  }

  public List<FieldMetaData> fields() {
    return Composer.fieldsOf(writer());
  }

  public Masks masks() {
    return Masks.of(reader.group(), writer());
  }

  /** Its own masks, with Variants in place of RawData, which cannot hold another type. */
  public Masks typedMasks() {
    return masks().encoding() == FieldEncoding.RAW_DATA ? masks().withField(0) : masks();
  }

  public SecurityMode mode() {
    return group.security() == null ? SecurityMode.NONE : group.security().mode();
  }

  public boolean isSecured() {
    return mode() != SecurityMode.NONE;
  }

  /** Whether the transport can carry it once it is signed. */
  public boolean fits(Draft draft) {
    boolean ethernet = profile.transport().subscribes() instanceof NetworkUrl.Ethernet;
    return draft.length() + MessageCipher.SIGNATURE_LENGTH
        <= (ethernet ? LARGEST_ON_ETHERNET : LARGEST_ON_UDP);
  }

  public List<Value> values(int sample) {
    return fields().stream().map(field -> Samples.of(field, sample)).toList();
  }

  public NetworkMessageHeader header(Masks masks) {
    int number = Math.max(1, writer().networkMessageNumber());
    return protect(
        Composer.promote(
            composer.header(masks, writer(), 0, number, TIME), writer(), values(ORDINARY)));
  }

  /** The header with the protection that the reader demands. */
  public NetworkMessageHeader protect(NetworkMessageHeader header) {
    return isSecured()
        ? header.withSecurity(SecurityHeader.of(mode().securityFlags(), 0, 0, 0))
        : header;
  }

  public DataSetMessage dataSet(Masks masks, DataSetMessageType type, DataSetMessage.Body body) {
    return composer.message(masks, writer(), type, 0, body, TIME);
  }

  /** A key frame with these plain values, one for each field. */
  public DataSetMessage keyFrame(Masks masks, List<Value> values) {
    return keyFrame(masks, writer(), values);
  }

  private DataSetMessage keyFrame(Masks masks, DataSetWriter writer, List<Value> values) {
    DataSetMessage.Body body = composer.fields(masks, writer, values, TIME);
    return composer.message(masks, writer, DataSetMessageType.KEY_FRAME, 0, body, TIME);
  }

  /** A NetworkMessage around the reader's DataSetMessage. */
  public NetworkMessage message(Masks masks, DataSetMessage own) {
    List<DataSetMessage> messages = new ArrayList<>();
    for (DataSetWriter slot : group.writersInOrder()) {
      if (slot.dataSetWriterId() == writer().dataSetWriterId()) {
        boolean fits = Encoder.encode(own).length <= slot.configuredSize();
        messages.add(fits ? Composer.sized(slot, own) : own);
      } else if (!masks.has(NetworkMessageContent.PAYLOAD_HEADER)
          && slot.networkMessageNumber() == writer().networkMessageNumber()) {
        // Only its position tells whose message is whose, so every slot is filled.
        List<Value> values =
            Composer.fieldsOf(slot).stream().map(field -> Samples.of(field, ORDINARY)).toList();
        messages.add(Composer.sized(slot, keyFrame(Masks.of(group, slot), slot, values)));
      }
    }
    return composer.assemble(header(masks), messages);
  }

  /** A key frame that the reader accepts. */
  public NetworkMessage message(int sample) {
    return message(masks(), keyFrame(masks(), values(sample)));
  }

  public Draft good(int sample) {
    return good.computeIfAbsent(sample, s -> draft(message(s)));
  }

  public Draft draft(NetworkMessage message) {
    return Draft.of(index, message);
  }

  /** Reads a draft as it is when {@code next} is the sender's next number. */
  public Numbered number(Draft draft, int next) {
    byte[] clear = draft.numbered(next);
    boolean announced =
        clear.length > 1
            && (clear[0] & NetworkMessageHeader.EXTENDED_FLAGS1) != 0
            && (clear[1] << 8 & NetworkMessageHeader.SECURITY) != 0;
    Cleartext text = announced ? locateSecurity(clear) : unprotected(clear);
    if (text.security().has(SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED)) {
      // The parser would look for a signature and a cipher text that are not there yet.
      clear[Numbered.securityOffset(text)] &=
          (byte) ~(SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED);
    }
    return new Numbered(draft, next, text, decoder.decode(clear));
  }

  private Cleartext locateSecurity(byte[] clear) {
    Decoded sealed = keyless.decode(clear);
    if (!sealed.headerComplete()) {
      return unprotected(clear);
    }
    Cleartext header = Encoder.cleartext(NetworkMessage.of(sealed.header(), Payload.NONE));
    return header.payloadOffset() <= clear.length ? header.withBytes(clear) : unprotected(clear);
  }

  private static Cleartext unprotected(byte[] clear) {
    return new Cleartext(Bytes.of(clear), 0, SecurityHeader.NONE);
  }

  /** The fields of a draft, as the parser finds them. This is slow. */
  public List<Field> locate(Draft draft) {
    return number(draft, 0).decoded().fields().fields().stream()
        .filter(field -> field.length() > 0 && field.end() <= draft.length())
        .toList();
  }

  /** The last two names of a path without indexes, which all fields of a kind share. */
  public static String kindOf(String path) {
    String plain = INDEX.matcher(path).replaceAll("");
    return plain.substring(plain.lastIndexOf('.', plain.lastIndexOf('.') - 1) + 1);
  }
}
