package org.uadpspec.spec.codec;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.Parser.Malformed;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.generated.Uadp;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;

/**
 * Decodes NetworkMessages, with the keys and layouts of the publishers that it is told of. It never
 * throws for bad bytes. Not thread-safe.
 */
public final class Decoder {
  private static final Deviation[] DEVIATIONS = Deviation.values();

  private final List<Publisher> publishers;
  private final IdentityHashMap<SecurityKey, MessageCipher> ciphers = new IdentityHashMap<>();
  private final IdentityHashMap<WriterGroup, FixedLayout> layouts = new IdentityHashMap<>();
  private final Set<SecurityKey> countingFromZero = new HashSet<>();

  public Decoder(List<Publisher> publishers) {
    this.publishers = List.copyOf(publishers);
  }

  public Decoded decode(byte[] bytes) {
    return decode(bytes, false);
  }

  /**
   * Decodes one message; the result may refer to {@code bytes}.
   *
   * @param mayBePadded whether the link may have added bytes, as Ethernet does to a short frame
   */
  public Decoded decode(byte[] bytes, boolean mayBePadded) {
    Parser parser = new Parser(bytes, 0, bytes.length, null);
    Uadp.NetworkMessageHeader parsed = new Uadp.NetworkMessageHeader(parser.stream());
    try {
      parser.read(parsed, ParseError.Part.HEADER);
    } catch (Malformed e) {
      return brokenHeader(parser, parsed, e.error());
    }
    NetworkMessageHeader header = ParsedHeaders.header(parsed);
    WriterGroup group = groupOf(header);
    SecurityKey key = header.security().flags() == 0 ? null : keyOf(header, group);
    MessageCipher cipher = key == null ? null : ciphers.computeIfAbsent(key, MessageCipher::new);
    Envelope envelope = new Envelope(parser, header, cipher, mayBePadded);
    Reading reading =
        envelope.isReadable()
            ? bestReading(envelope, header, group, key, mayBePadded)
            : envelope.sealed();
    NetworkMessage message =
        new NetworkMessage(header, reading.action(), reading.payload(), envelope.footer(reading));
    return new Decoded(message, true, group, envelope.signature(), reading);
  }

  /** Decodes what the chunks of one payload add up to. Offsets count from its own start. */
  public static Decoded decodeReassembled(Decoded lastChunk, byte[] payload) {
    NetworkMessageHeader header = lastChunk.header().without(NetworkMessageHeader.CHUNK);
    Reading reading =
        new Reading(new Parser(payload, 0, payload.length, null), Deviation.NONE)
            .read(
                header.without(NetworkMessageHeader.ACTION_HEADER),
                lastChunk.group(),
                List.of(),
                false);
    NetworkMessage message = NetworkMessage.of(header, reading.payload());
    return new Decoded(message, true, lastChunk.group(), lastChunk.signature(), reading);
  }

  private static Decoded brokenHeader(
      Parser parser, Uadp.NetworkMessageHeader parsed, ParseError error) {
    PublisherId id = ParsedHeaders.publisherId(parsed.publisherId());
    NetworkMessageHeader known = NetworkMessageHeader.MINIMAL;
    known = (id == null ? known : known.withPublisherId(id)).withFlags(ParsedHeaders.flags(parsed));
    parser.window(parser.end(), parser.end());
    Reading reading = new Reading(parser, Deviation.NONE).failed(error);
    return new Decoded(
        NetworkMessage.of(known, Payload.NONE), false, null, Decoded.Signature.UNCHECKED, reading);
  }

  private Reading bestReading(
      Envelope envelope,
      NetworkMessageHeader header,
      @Nullable WriterGroup group,
      @Nullable SecurityKey key,
      boolean mayBePadded) {
    boolean unlisted =
        header.type() == NetworkMessageHeader.Type.DATA
            && !header.has(NetworkMessageHeader.PAYLOAD_HEADER | NetworkMessageHeader.CHUNK);
    FixedLayout layout =
        unlisted && group != null ? layouts.computeIfAbsent(group, FixedLayout::new) : null;
    List<DataSetWriter> writers = layout == null ? List.of() : layout.writersOf(header.group());
    Reading best = envelope.open(Deviation.NONE).read(header, group, writers, mayBePadded);
    if (isInDoubt(best, envelope)) {
      for (Deviation deviation : DEVIATIONS) {
        if (isWorthTrying(deviation, best.fit(), header, group)) {
          Reading other = envelope.open(deviation).read(header, group, writers, mayBePadded);
          if (replaces(other, best, key)) {
            best = other;
            break;
          }
        }
      }
    }
    if (best.deviation() == Deviation.COUNTER_FROM_ZERO && key != null) {
      countingFromZero.add(key);
    }
    if (layout != null && best.fit().error() == null) {
      int read = best.payload() instanceof Payload.DataSets sets ? sets.messages().size() : 0;
      layout.note(header.group(), read);
    }
    return best;
  }

  /** Stray bytes before a DataSetMessage often read as a sound one that is not valid. */
  private static boolean isInDoubt(Reading strict, Envelope envelope) {
    Fit fit = strict.fit();
    return !fit.isSound()
        || (envelope.isEncrypted() && !fit.describesItself())
        || (strict.payload() instanceof Payload.DataSets && !fit.hasValidMessage());
  }

  private static boolean isWorthTrying(
      Deviation deviation, Fit strict, NetworkMessageHeader header, @Nullable WriterGroup group) {
    boolean encrypted = header.security().has(SecurityHeader.ENCRYPTED);
    int listed = header.dataSetWriterIds().size();
    boolean unsound = !strict.isSound();
    boolean shifted = unsound || !strict.hasValidMessage();
    return switch (deviation) {
      case NONE -> false;
      case COUNTER_FROM_ZERO, PAYLOAD_NOT_ENCRYPTED -> encrypted;
      case SIZES_NOT_ENCRYPTED -> encrypted && listed > 1;
      case STATUS_BLOCK_OTHERWISE -> unsound && strict.metStatusBit();
      case SIZES_FOR_ONE_MESSAGE -> shifted && listed == 1;
      case SIZES_LEFT_OUT -> unsound && listed > 1;
      case FOOTER_SIZE_WITHOUT_FLAG ->
          shifted
              && header.has(NetworkMessageHeader.SECURITY)
              && !header.security().has(SecurityHeader.FOOTER);
      case INVALID_WITHOUT_BODY, OFFSET_IGNORED, CONFIGURED_SIZE_IGNORED ->
          unsound && group != null && listed == 0;
      default -> deviation.isOfRawData() && unsound && group != null && strict.metRawData();
    };
  }

  private boolean replaces(Reading other, Reading strict, @Nullable SecurityKey key) {
    Fit fit = other.fit();
    Deviation deviation = other.deviation();
    if (deviation == Deviation.COUNTER_FROM_ZERO && countingFromZero.contains(key)) {
      // Once a key has shown the mistake, a broken payload is still better read this way.
      return !strict.fit().describesItself();
    }
    if (strict.fit().isSound()) {
      return fit.describesItself() && !strict.fit().isConvincing();
    }
    if (deviation.isOfRawData()) {
      // These only move bytes within a header that both readings share.
      return fit.isSound() && fit.hasValidMessage();
    }
    return deviation.isFault() ? fit.isConvincing() : fit.isSound();
  }

  private @Nullable WriterGroup groupOf(NetworkMessageHeader header) {
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < publishers.size(); i++) {
        Publisher publisher = publishers.get(i);
        WriterGroup group = isFrom(publisher, header, pass == 0) ? publisher.groupOf(header) : null;
        if (group != null) {
          return group;
        }
      }
    }
    return null;
  }

  private static boolean isFrom(Publisher publisher, NetworkMessageHeader header, boolean exactly) {
    PublisherId sent = header.publisherId();
    PublisherId configured = publisher.publisherId();
    if (sent == null || configured == null) {
      return !exactly;
    }
    return exactly ? sent.equals(configured) : sent.isRetyped(configured);
  }

  private @Nullable SecurityKey keyOf(NetworkMessageHeader header, @Nullable WriterGroup group) {
    long token = header.security().tokenId();
    if (group != null) {
      return group.security() == null ? null : group.security().key(token);
    }
    // Discovery messages name no group. A key serves only if no other group's could be meant.
    List<SecurityKey> keys =
        publishers.stream()
            .filter(p -> header.type() != NetworkMessageHeader.Type.DATA && isFrom(p, header, true))
            .flatMap(publisher -> publisher.writerGroups().stream())
            .map(candidate -> candidate.security() == null ? null : candidate.security().key(token))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return keys.size() == 1 ? keys.get(0) : null;
  }
}
