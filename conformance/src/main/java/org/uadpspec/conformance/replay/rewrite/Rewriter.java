package org.uadpspec.conformance.replay.rewrite;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.uadpspec.conformance.replay.rewrite.Sequences.Counted;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.wire.framing.Datagram;

/** Rewrites the messages of one replay, in the order in which they are sent. */
public final class Rewriter {
  private final Rewriting rewriting;
  private final Keys keys;
  private final Sequences sequences;

  /** How many messages have got a nonce that the capture did not have, for each key. */
  private final Map<SecurityKey, Long> newNonces = new HashMap<>();

  public Rewriter(Rewriting rewriting, Keys keys) {
    this.rewriting = rewriting;
    this.keys = keys;
    sequences = new Sequences(rewriting.firstNumber());
  }

  public Rewriting rewriting() {
    return rewriting;
  }

  public Keys keys() {
    return keys;
  }

  /**
   * Tells that what comes next does not follow in the capture: a loop starts, or there is a jump.
   */
  public void splice() {
    if (rewriting.renumber()) {
      sequences.splice();
    }
  }

  /**
   * The bytes to send: the captured ones if nothing changes or nothing can be changed.
   *
   * @param time when they will be sent
   * @param extra whether the message is sent out of turn, and needs fresh numbers
   * @param trouble is told why a message is not rewritten, or not fully
   */
  public byte[] rewrite(Datagram datagram, long time, boolean extra, Consumer<String> trouble) {
    boolean wanted = extra || !rewriting.changesNothing();
    Decoded decoded = Message.of(datagram, keys.decoder()).decoded();
    try {
      Opened opened = keys.open(decoded);
      byte[] captured = opened.payload().clone();
      long unshifted = sequences.unshifted();
      NetworkMessageHeader header = decoded.header();
      PublisherId publisher = header.publisherId();
      PayloadPatch.Numbers numbers =
          (counted, id, number, usedUp) ->
              (int) sequences.map(new Sequences.Key(counted, publisher, id), number, usedUp, extra);
      Timestamps timestamps =
          rewriting.retime() ? Timestamps.movedTo(time, decoded.message()) : Timestamps.KEPT;
      if (!new PayloadPatch(opened, numbers, timestamps).apply(decoded)
          && (extra || rewriting.renumber() || rewriting.retime())) {
        trouble.accept(
            "rewritten in part, since only a profile can locate DataSetMessages without a PayloadHeader");
      }
      Opened changed = opened.withHeader(header(header, numbers, timestamps));
      long nonce = nonceNumber(header, extra);
      if (sequences.unshifted() > unshifted && (extra || rewriting.renumber())) {
        trouble.accept("not renumbered, since the capture has too many publishers and writers");
      }
      if (rewriting.secure()) {
        return keys.seal(secured(changed, nonce, trouble));
      }
      if (changed.header().equals(header)
          && nonce == header.security().nonceSequenceNumber()
          && Arrays.equals(captured, changed.payload())) {
        return datagram.payload();
      }
      return keys.seal(
          nonce < 0 || !Opened.isProtected(header)
              ? changed
              : changed.withHeader(keys.withNonce(changed.header(), nonce)));
    } catch (Opened.Closed e) {
      if (wanted) {
        trouble.accept("sent as captured, since " + e.getMessage());
      }
      return datagram.payload();
    }
  }

  private NetworkMessageHeader header(
      NetworkMessageHeader captured, PayloadPatch.Numbers numbers, Timestamps timestamps) {
    NetworkMessageHeader header = captured;
    GroupHeader group = header.group();
    if (group.has(GroupHeader.SEQUENCE_NUMBER)) {
      int number =
          numbers.of(Counted.NETWORK_MESSAGES, group.writerGroupId(), group.sequenceNumber(), true);
      header = header.withGroup(group.withSequenceNumber(number));
    }
    if (header.has(NetworkMessageHeader.TIMESTAMP)) {
      header = header.withTimestamp(timestamps.moved(header.timestamp()));
    }
    // The setters also tidy the flags, which would mend a fault that the capture has.
    return rewriting.rename(header.withFlags(captured.flags()));
  }

  /** The sequence number for the nonce, or -1 if the captured one has none. */
  private long nonceNumber(NetworkMessageHeader header, boolean extra) {
    long captured = header.security().nonceSequenceNumber();
    if (captured < 0 || !Opened.isProtected(header)) {
      return captured;
    }
    long id = header.security().tokenId() << 16 | header.group().writerGroupId();
    return sequences.map(
        new Sequences.Key(Counted.NONCES, header.publisherId(), id), captured, true, extra);
  }

  /** The message under the mode and key of the group that it is meant to be of. */
  private Opened secured(Opened message, long capturedNonce, Consumer<String> trouble) {
    NetworkMessageHeader header = message.header();
    WriterGroup group = keys.wantedGroup(header);
    Security security = group == null ? null : group.security();
    if (group != null && (security == null || security.mode() == SecurityMode.NONE)) {
      boolean needsHeader =
          header.type() != NetworkMessageHeader.Type.DATA || header.security().footerSize() > 0;
      SecurityHeader open =
          header.security().withFlags(header.security().flags() & SecurityHeader.FOOTER);
      return message
          .withHeader(
              needsHeader
                  ? header.withSecurity(open)
                  : header.without(NetworkMessageHeader.SECURITY))
          .withKey(null);
    }
    if (security == null || security.keys().isEmpty()) {
      trouble.accept("protected as captured, since no profile has a key for its ids");
      return capturedNonce < 0
          ? message
          : message.withHeader(keys.withNonce(header, capturedNonce));
    }
    SecurityKey key =
        requireNonNullElse(security.key(header.security().tokenId()), security.keys().get(0));
    int kept = header.security().flags() & ~(SecurityHeader.SIGNED | SecurityHeader.ENCRYPTED);
    SecurityHeader changed =
        header
            .security()
            .withFlags(kept | security.mode().securityFlags())
            .withTokenId(key.tokenId());
    long number =
        newNonces.merge(
            key,
            Math.max(1L, requireNonNullElse(rewriting.firstNumber(), 1)),
            (last, first) -> last + 1);
    return message.withHeader(keys.withNonce(header.withSecurity(changed), number)).withKey(key);
  }
}
