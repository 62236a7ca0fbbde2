package org.uadpspec.spec.codec;

import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.codec.ParseError.Part;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.value.Bytes;

/** The protection around one payload: checks the signature, finds the footer and decrypts. */
final class Envelope {
  private final byte[] bytes;
  private final NetworkMessageHeader header;
  private final @Nullable MessageCipher cipher;
  private final int payloadStart;
  private @Nullable Step steps;
  private int signatureStart;
  private int payloadEnd;
  private Decoded.Signature signature = Decoded.Signature.UNCHECKED;
  private @Nullable ParseError error;
  private boolean readable = true;

  /** The parser stands behind the header. */
  Envelope(
      Parser parser, NetworkMessageHeader header, @Nullable MessageCipher cipher, boolean padded) {
    this.bytes = parser.bytes();
    this.header = header;
    this.cipher = cipher;
    this.payloadStart = parser.position();
    this.steps = parser.steps();
    signatureStart = bytes.length;
    if (header.security().has(SecurityHeader.SIGNED)) {
      findSignature(padded);
    }
    payloadEnd = signatureStart;
    if (error == null && header.security().footerSize() > 0) {
      payloadEnd =
          cut(
              header.security().footerSize(),
              signatureStart,
              "SecurityFooter",
              Part.SECURITY_FOOTER);
    }
    readable &= error == null && (!isEncrypted() || cipher != null);
  }

  private void findSignature(boolean padded) {
    int end = bytes.length;
    if (cipher != null && end - payloadStart >= MessageCipher.SIGNATURE_LENGTH) {
      // Ethernet padding stands behind the signature, so there it may end anywhere.
      int shortest = padded ? payloadStart + MessageCipher.SIGNATURE_LENGTH : end;
      int candidate = end;
      while (candidate >= shortest && !cipher.verify(bytes, candidate)) {
        candidate--;
      }
      signature = candidate >= shortest ? Decoded.Signature.VALID : Decoded.Signature.INVALID;
      end = candidate >= shortest ? candidate : end;
    }
    // The key may be the wrong one, and would decrypt to garbage.
    readable = signature == Decoded.Signature.VALID || !(padded || isEncrypted());
    signatureStart = cut(MessageCipher.SIGNATURE_LENGTH, end, "Signature", Part.SIGNATURE);
  }

  private int cut(int length, int end, String name, Part part) {
    if (end - payloadStart < length) {
      Step place = new Step(null, null, name, payloadStart, end, -1, -1);
      error =
          ParseError.at(part, place, "needs %d bytes, but %d are left", length, end - payloadStart);
      return end;
    }
    steps = new Step(steps, null, name, end - length, end, -1, -1);
    return end - length;
  }

  boolean isEncrypted() {
    return header.security().has(SecurityHeader.ENCRYPTED);
  }

  Decoded.Signature signature() {
    return signature;
  }

  boolean isReadable() {
    return readable;
  }

  /** The payload as bytes, for an envelope that cannot be opened. */
  Reading sealed() {
    Reading reading =
        new Reading(new Parser(bytes, payloadStart, payloadEnd, steps), Deviation.NONE);
    return error == null ? reading.uncut() : reading.failed(error);
  }

  /** The payload in clear, ready to be read. */
  Reading open(Deviation deviation) {
    byte[] clear = bytes;
    if (cipher != null && isEncrypted() && deviation != Deviation.PAYLOAD_NOT_ENCRYPTED) {
      int sizes =
          deviation == Deviation.SIZES_NOT_ENCRYPTED ? 2 * header.dataSetWriterIds().size() : 0;
      int firstBlock = deviation == Deviation.COUNTER_FROM_ZERO ? 0 : MessageCipher.FIRST_BLOCK;
      clear = bytes.clone();
      int from = Math.min(payloadStart + sizes, signatureStart);
      cipher.crypt(clear, from, signatureStart, header.security().nonce(), firstBlock);
    }
    return new Reading(new Parser(clear, payloadStart, payloadEnd, steps), deviation);
  }

  Bytes footer(Reading reading) {
    return Bytes.of(reading.parser().bytes(), payloadEnd, signatureStart);
  }
}
