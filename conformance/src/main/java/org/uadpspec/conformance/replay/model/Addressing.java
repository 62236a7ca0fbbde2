package org.uadpspec.conformance.replay.model;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_CLASS;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_GROUP;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_NM_NUMBER;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_PUBLISHER;
import static org.uadpspec.spec.catalogue.Requirement.FILTER_PUBLISHER_TYPE;
import static org.uadpspec.spec.catalogue.Requirement.NM_RESERVED_BITS_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.NM_VERSION_SKIP;
import static org.uadpspec.spec.catalogue.Requirement.SEC_NO_DOWNGRADE;
import static org.uadpspec.spec.catalogue.Requirement.SEC_TOKEN_SELECTS_KEY;
import static org.uadpspec.spec.catalogue.Requirement.SEC_VERIFY_FIRST;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.DataSetReader.Match;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.security.SecurityMode;

/** Holds the header of a NetworkMessage against one reader's filters, keys and masks. */
final class Addressing {
  private static final int USUAL_MAX_SIZE = 1472;

  private final DataSetReader reader;
  private final Edition edition;
  private final @Nullable Security security;

  Addressing(DataSetReader reader, Edition edition) {
    this.reader = reader;
    this.edition = edition;
    Security configured = reader.group().security();
    security = configured == null || configured.mode() == SecurityMode.NONE ? null : configured;
  }

  /** The filter that keeps the message from the reader, or null. */
  Offer.@Nullable Barred filter(NetworkMessageHeader header) {
    DataSetReader.Filter filter = reader.filter();
    PublisherId sent = header.publisherId();
    GroupHeader group = header.group();
    if (filter.publisherId() == Match.EXACT && sent != null && !sent.equals(reader.publisherId())) {
      if (!sent.valueText().equals(reader.publisherId().valueText())) {
        return new Offer.Barred(
            FILTER_PUBLISHER, "the PublisherId " + FieldTracker.key(sent.toString()));
      }
      if (!reader.claims(Claim.ANY_PUBLISHER_ID_TYPE) && FILTER_PUBLISHER_TYPE.appliesTo(edition)) {
        return new Offer.Barred(
            FILTER_PUBLISHER_TYPE, "the PublisherId " + FieldTracker.key(sent.toString()));
      }
    }
    if (filter.writerGroupId() == Match.EXACT
        && group.has(GroupHeader.WRITER_GROUP_ID)
        && group.writerGroupId() != reader.writerGroupId()) {
      return new Offer.Barred(FILTER_GROUP, "the WriterGroupId " + group.writerGroupId());
    }
    if (filter.networkMessageNumber() == Match.EXACT
        && group.has(GroupHeader.NETWORK_MESSAGE_NUMBER)
        && group.networkMessageNumber() != reader.writer().networkMessageNumber()) {
      return new Offer.Barred(
          FILTER_NM_NUMBER, "the NetworkMessageNumber " + group.networkMessageNumber());
    }
    if (filter.dataSetClassId() == Match.EXACT
        && header.dataSetClassId() != null
        && !header.dataSetClassId().equals(reader.writer().dataSetClassId())) {
      return new Offer.Barred(FILTER_CLASS, "the DataSetClassId " + header.dataSetClassId());
    }
    return null;
  }

  /** What else in the header forbids delivery, or null. */
  Offer.@Nullable Barred flaw(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    SecurityHeader given = header.security();
    if (header.version() != 1) {
      return new Offer.Barred(NM_VERSION_SKIP, "the UADPVersion " + header.version());
    }
    if (security != null && decoded.signature() == Decoded.Signature.INVALID) {
      return new Offer.Barred(SEC_VERIFY_FIRST, "a wrong signature");
    }
    if (security != null && (security.mode().securityFlags() & ~given.flags()) != 0) {
      return new Offer.Barred(SEC_NO_DOWNGRADE, "less protection than " + security.mode());
    }
    if (security != null && !security.keys().isEmpty() && security.key(given.tokenId()) == null) {
      return new Offer.Barred(SEC_TOKEN_SELECTS_KEY, "the unknown token " + given.tokenId());
    }
    boolean reserved =
        header.has(NetworkMessageHeader.RESERVED)
            || header.group().has(GroupHeader.RESERVED)
            || given.has(SecurityHeader.RESERVED);
    return reserved ? new Offer.Barred(NM_RESERVED_BITS_SKIP, "a reserved header bit set") : null;
  }

  /** Whether the header is in every respect one that the reader claims to take. */
  boolean isClaimed(Decoded decoded, int length) {
    NetworkMessageHeader header = decoded.header();
    GroupHeader group = header.group();
    int mask =
        NetworkMessageContent.effective(Masks.of(reader.group(), reader.writer()).networkMessage());
    return header.flags() == header.withBits(0, 0).flags()
        && !header.has(NetworkMessageHeader.ACTION_HEADER | NetworkMessageHeader.PROMOTED_FIELDS)
        && (header.has(NetworkMessageHeader.PUBLISHER_ID)
            ? reader.publisherId().equals(header.publisherId())
            : !header.has(NetworkMessageHeader.PUBLISHER_ID_TYPE))
        && ((NetworkMessageContent.of(header) ^ mask) & ~reader.optionalNetworkMessageContent())
            == 0
        && (header.has(NetworkMessageHeader.TIMESTAMP)
            ? header.picoSeconds() < 10_000
            : !header.has(NetworkMessageHeader.PICO_SECONDS))
        && (!group.has(GroupHeader.WRITER_GROUP_ID)
            || group.writerGroupId() == reader.writerGroupId())
        && (!group.has(GroupHeader.GROUP_VERSION)
            || reader.filter().groupVersion() == Match.ANY
            || Objects.equals(group.groupVersion(), reader.group().groupVersion()))
        && (!group.has(GroupHeader.NETWORK_MESSAGE_NUMBER)
            || group.networkMessageNumber() == Math.max(1, reader.writer().networkMessageNumber()))
        && (header.dataSetClassId() == null
            || header.dataSetClassId().equals(reader.writer().dataSetClassId()))
        && length <= requireNonNullElse(reader.group().maxNetworkMessageSize(), USUAL_MAX_SIZE)
        && (security == null
            ? !header.has(NetworkMessageHeader.SECURITY)
            : decoded.signature() == Decoded.Signature.VALID && hasUsualKey(header.security()));
  }

  /** Whether it is protected as configured, with a key that cannot have run out. */
  boolean hasUsualKey(SecurityHeader given) {
    return security != null
        && !security.keys().isEmpty()
        && security.keyLifetime() == null
        && given.tokenId() == security.keys().get(0).tokenId()
        && given.flags() == security.mode().securityFlags()
        && given.nonceSequenceNumber() >= 0;
  }

  /** A message with a wrong signature as it would be with the right one, so that it can be read. */
  byte[] signedRightly(byte[] message, NetworkMessageHeader header) {
    SecurityKey key = security == null ? null : security.key(header.security().tokenId());
    byte[] mended = message.clone();
    int end = message.length - MessageCipher.SIGNATURE_LENGTH;
    if (key != null) {
      System.arraycopy(
          new MessageCipher(key).sign(message, end),
          0,
          mended,
          end,
          MessageCipher.SIGNATURE_LENGTH);
    }
    return mended;
  }

  boolean isSecured() {
    return security != null;
  }
}
