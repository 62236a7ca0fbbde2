package org.uadpspec.fuzz.input;

import java.util.ArrayList;
import java.util.List;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.value.Bytes;

/**
 * A draft with its sequence numbers, and what our parser makes of it.
 *
 * @param next the sender's next number, from which they count
 * @param decoded the message as a reader sees it after decrypting
 */
public record Numbered(Draft draft, int next, Cleartext text, Decoded decoded) {
  /** Where the SecurityHeader starts: with its flags, then the token, then the nonce's length. */
  static int securityOffset(Cleartext text) {
    SecurityHeader security = text.security();
    return text.payloadOffset()
        - (security.has(SecurityHeader.FOOTER) ? 2 : 0)
        - security.nonce().length()
        - 6;
  }

  public boolean isProtected() {
    return text.security().has(SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED);
  }

  /** Its bytes under this key and nonce. A nonce of another length gets as much as it holds. */
  public byte[] seal(SecurityHeader fresh, MessageCipher cipher) {
    SecurityHeader own = text.security();
    byte[] bytes = text.bytes().toArray();
    int token = securityOffset(text) + 1;
    int nonce = token + 5;
    Draft.write(bytes, token, 4, own.tokenId() + fresh.tokenId());
    System.arraycopy(
        fresh.nonce().toArray(),
        0,
        bytes,
        nonce,
        Math.min(own.nonce().length(), fresh.nonce().length()));
    SecurityHeader used = own.withNonce(Bytes.of(bytes, nonce, nonce + own.nonce().length()));
    return new Cleartext(Bytes.of(bytes), text.payloadOffset(), used).seal(cipher);
  }

  /** Whether a reader that takes it may have its window moved away from the sender's numbers. */
  public boolean strays() {
    GroupHeader group = decoded.header().group();
    boolean strays = group.has(GroupHeader.SEQUENCE_NUMBER) && isAhead(group.sequenceNumber());
    for (DataSetMessage message : decoded.message().dataSetMessages()) {
      DataSetMessageHeader header = message.header();
      strays |=
          header.has(DataSetMessageHeader.SEQUENCE_NUMBER) && isAhead(header.sequenceNumber());
    }
    return strays;
  }

  private boolean isAhead(int number) {
    // Some stacks take half the circle for newer, not a quarter.
    return (short) (number - next) >= Math.max(1, draft.advance());
  }

  /**
   * Whether a sound reader may refuse good messages after it, for a reason that we cannot undo: it
   * has changed keys, moved its nonce window or taken other metadata.
   */
  public boolean mayUnsettle() {
    SecurityHeader security = text.security();
    return decoded.header().type() == NetworkMessageHeader.Type.ANNOUNCEMENT
        || security.has(SecurityHeader.FORCE_KEY_RESET)
        || (isProtected()
            && (security.tokenId() != 0
                || security.nonce().length() != SecurityHeader.NONCE_LENGTH
                || draft.seal() == Draft.Seal.NEXT_KEY
                || draft.seal() == Draft.Seal.LAST_NONCE));
  }

  /** The kind of field that is malformed; empty if none is. This is slow. */
  public String brokenField() {
    ParseError error = decoded.error();
    return error == null || error.exceedsNestingLimit()
        ? ""
        : error.part() + " " + Target.kindOf(error.field());
  }

  /** Numbers the messages of an input, one after the other. */
  public static List<Numbered> all(Target target, Input input, int next) {
    List<Numbered> messages = new ArrayList<>(input.drafts().size());
    int number = next;
    for (Draft draft : input.drafts()) {
      messages.add(target.number(draft, number));
      number = (number + draft.advance()) & 0xffff;
    }
    return messages;
  }
}
