package org.uadpspec.conformance.replay.rewrite;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.value.Bytes;

/** The layouts and keys of a capture's publishers and of those that the device reads. */
public final class Keys {
  private final List<Publisher> captured = new ArrayList<>();
  private final List<Publisher> wanted = new ArrayList<>();
  private final Decoder decoder;
  private final Map<SecurityKey, MessageCipher> ciphers = new HashMap<>();
  private @Nullable SecureRandom random;

  /** Either may be {@link Profile#NONE}, and both may be the same. */
  public Keys(Profile capture, Profile device) {
    for (Profile profile : List.of(capture, device)) {
      if (profile.publisher() != null) {
        captured.add(profile.publisher());
      }
      captured.addAll(DataSetReader.sources(profile.readers()));
    }
    wanted.addAll(DataSetReader.sources(device.readers()));
    wanted.addAll(captured);
    decoder = new Decoder(captured);
  }

  /** Reads the capture's messages. */
  public Decoder decoder() {
    return decoder;
  }

  /** Whether a profile describes any publisher. */
  public boolean isKnown() {
    return !captured.isEmpty();
  }

  /** Takes apart what {@link #decoder} has read. */
  public Opened open(Decoded decoded) throws Opened.Closed {
    NetworkMessageHeader header = decoded.header();
    WriterGroup group = decoded.group() != null ? decoded.group() : groupIn(captured, header);
    Security security = group == null ? null : group.security();
    return Opened.of(decoded, security == null ? null : security.key(header.security().tokenId()));
  }

  /** The configured group that a message with this header is meant to be of; null if none. */
  @Nullable WriterGroup wantedGroup(NetworkMessageHeader header) {
    return groupIn(wanted, header);
  }

  private static @Nullable WriterGroup groupIn(
      List<Publisher> publishers, NetworkMessageHeader header) {
    for (Publisher publisher : publishers) {
      boolean named = header.publisherId() != null && publisher.publisherId() != null;
      WriterGroup group =
          !named || Objects.equals(header.publisherId(), publisher.publisherId())
              ? publisher.groupOf(header)
              : null;
      if (group != null) {
        return group;
      }
    }
    return null;
  }

  /** A header with a new nonce: two payloads under one key and nonce would give each other away. */
  public NetworkMessageHeader withFreshNonce(NetworkMessageHeader header) {
    long number = header.security().nonceSequenceNumber();
    return number < 0 || !Opened.isProtected(header) ? header : withNonce(header, number);
  }

  NetworkMessageHeader withNonce(NetworkMessageHeader header, long number) {
    if (random == null) {
      random = new SecureRandom();
    }
    Bytes nonce = SecurityHeader.of(0, 0, random.nextInt(), number).nonce();
    return header.withSecurity(header.security().withNonce(nonce));
  }

  /** The bytes for the wire. */
  public byte[] seal(Opened message) {
    byte[] start = Opened.headerBytes(message.header());
    byte[] clear = Arrays.copyOf(start, start.length + message.payload().length);
    System.arraycopy(message.payload(), 0, clear, start.length, message.payload().length);
    if (message.key() == null) {
      return clear;
    }
    MessageCipher cipher = ciphers.computeIfAbsent(message.key(), MessageCipher::new);
    return new Cleartext(Bytes.of(clear), start.length, message.header().security()).seal(cipher);
  }
}
