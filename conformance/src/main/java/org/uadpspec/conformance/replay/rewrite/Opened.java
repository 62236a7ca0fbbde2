package org.uadpspec.conformance.replay.rewrite;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;

/**
 * A message taken apart for editing. The payload stays bytes, so that whatever is wrong with it
 * survives a change elsewhere.
 *
 * @param payload in clear, with any footer and without the signature; it may be patched
 * @param payloadOffset where the payload stood in the message
 * @param key what it was protected with
 */
@SuppressWarnings("ArrayRecordComponent") // It is there to be patched.
public record Opened(
    NetworkMessageHeader header, byte[] payload, int payloadOffset, @Nullable SecurityKey key) {
  /** Why a message cannot be opened. */
  public static final class Closed extends Exception {
    private static final long serialVersionUID = 1;

    Closed(String reason) {
      super(reason, null, false, false);
    }
  }

  static Opened of(Decoded decoded, @Nullable SecurityKey key) throws Closed {
    NetworkMessageHeader header = decoded.header();
    if (!decoded.headerComplete()) {
      throw new Closed("its header is broken");
    }
    byte[] clear = decoded.clearBytes().toArray();
    byte[] start = headerBytes(header);
    if (!startsWith(clear, start)) {
      throw new Closed("its header is not encoded in the standard's way");
    }
    int end = clear.length;
    if (isProtected(header)) {
      if (key == null) {
        throw new Closed("it is signed or encrypted, and no profile has its key");
      }
      if (header.security().has(SecurityHeader.SIGNED)) {
        if (decoded.signature() != Decoded.Signature.VALID) {
          throw new Closed("its signature is wrong");
        }
        end = signatureOffset(decoded, end);
      }
    }
    return new Opened(header, Arrays.copyOfRange(clear, start.length, end), start.length, key);
  }

  /** Whether the bytes start with just the header that was decoded, and that has this length. */
  public static boolean startsWith(byte[] clear, Decoded decoded, int length) {
    byte[] start = headerBytes(decoded.header());
    return decoded.headerComplete() && start.length == length && startsWith(clear, start);
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return start.length <= bytes.length
        && Arrays.equals(start, 0, start.length, bytes, 0, start.length);
  }

  private static int signatureOffset(Decoded decoded, int length) {
    // Only in the shortest Ethernet frames can padding follow the signature.
    Field found = length <= 64 ? decoded.fields().find("Signature") : null;
    return found == null ? length - MessageCipher.SIGNATURE_LENGTH : found.offset();
  }

  static boolean isProtected(NetworkMessageHeader header) {
    return header.security().has(SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED);
  }

  static byte[] headerBytes(NetworkMessageHeader header) {
    return Encoder.cleartext(NetworkMessage.of(header, Payload.NONE)).bytes().toArray();
  }

  public Opened withHeader(NetworkMessageHeader changed) {
    return new Opened(changed, payload, payloadOffset, key);
  }

  public Opened withPayload(byte[] changed) {
    return new Opened(header, changed, payloadOffset, key);
  }

  Opened withKey(@Nullable SecurityKey changed) {
    return new Opened(header, payload, payloadOffset, changed);
  }
}
