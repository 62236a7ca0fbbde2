package org.uadpspec.conformance.verdict;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.catalogue.Side;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.security.SecurityMode;

/**
 * A PubSub facet of the OPC UA profiles. Its units are the standard's; which of our requirements
 * stand for a unit is this project's reading.
 */
public enum Facet {
  PUBLISHER_PERIODIC_FIXED("Publisher UADP Periodic Fixed Layout"),
  PUBLISHER_DYNAMIC("Publisher UADP Dynamic Data or Events"),
  PUBLISHER_FLEXIBLE("Publisher UADP Flexible Layout"),
  PUBLISHER_MESSAGE_SECURITY("Publisher Message Security"),
  SUBSCRIBER_PERIODIC_FIXED("Subscriber UADP Periodic Fixed Layout"),
  SUBSCRIBER_DYNAMIC("Subscriber UADP Dynamic Data or Events"),
  SUBSCRIBER_FLEXIBLE("Subscriber UADP Flexible Layout"),
  SUBSCRIBER_MESSAGE_SECURITY("Subscriber Message Security");

  /**
   * A conformance unit.
   *
   * @param ids of its requirements, parted by blanks; one that ends in a hyphen is a prefix
   */
  record Unit(String name, boolean mandatory, String ids) {}

  private static final Unit MAPPING =
      mandatory(
          "UADP Message Mapping",
          "nm- id- payload- dsm- key- heartbeat- seq- enc- filter- sub-survives sub-truncated-ignored");
  private static final Unit DELTA_FRAMES = mandatory("Delta Frames", "delta- sub-delta-applied");
  private static final Unit CHUNKING = mandatory("chunking", "chunk-");

  private final String title;

  Facet(String title) {
    this.title = title;
  }

  /** As reports spell it, and the name of its file under profiles/facets. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }

  List<Unit> units() {
    return switch (this) {
      case PUBLISHER_PERIODIC_FIXED ->
          List.of(
              MAPPING,
              mandatory(
                  "Periodic Fixed Settings",
                  "fixed- raw- size- offset- ver-group- time-interval layout-security-flags"),
              // Without a PayloadHeader, all that shows of the order is that it stays the same.
              mandatory("Defined Ordering", "order- fixed-constant"),
              optional(CHUNKING));
      case SUBSCRIBER_PERIODIC_FIXED ->
          List.of(
              MAPPING,
              mandatory("Periodic Fixed Settings", "sub-layout-accepted fixed- sub-raw-padding"),
              optional(CHUNKING));
      case PUBLISHER_DYNAMIC, SUBSCRIBER_DYNAMIC ->
          List.of(
              MAPPING,
              mandatory(
                  "Dynamic Data or Events Settings",
                  "dynamic- event- keepalive- keyframe- layout-security-flags sub-layout-accepted sub-multiple-dsm"),
              CHUNKING,
              optional(DELTA_FRAMES));
      case PUBLISHER_FLEXIBLE, SUBSCRIBER_FLEXIBLE ->
          List.of(
              MAPPING,
              mandatory(
                  "Flexible Settings",
                  "nm-flags-match-mask dsm-flags-match-mask dsm-encoding-match-mask raw- size- offset- sub-any-header sub-raw-padding"),
              DELTA_FRAMES,
              CHUNKING);
      case PUBLISHER_MESSAGE_SECURITY ->
          List.of(
              mandatory("Security Signing", "sec-signature sec-sign-plain"),
              mandatory(
                  "Security Key Handling",
                  "sec-header-present sec-footer-size sec-nonce- sec-token- sec-key- sec-expired-"),
              new Unit(
                  "Security Encryption",
                  false,
                  "sec-encrypt-needs-sign sec-encrypted-range sec-counter-block"));
      case SUBSCRIBER_MESSAGE_SECURITY ->
          List.of(
              mandatory("Security Signature", "sec-verify-first sec-replay sec-no-downgrade"),
              mandatory("Security Key Handling", "sec-token- sec-expired-"),
              new Unit("Security Decryption", false, "sec-counter-block"));
    };
  }

  /** Whether the requirement is one of the unit's, and binds this facet's side. */
  Predicate<Requirement> within(Unit unit) {
    Side other = name().startsWith("PUBLISHER") ? Side.SUBSCRIBER : Side.PUBLISHER;
    String[] ids = unit.ids().split(" ", -1);
    return requirement -> {
      for (String id : ids) {
        if (id.endsWith("-") ? requirement.id().startsWith(id) : requirement.id().equals(id)) {
          return requirement.side() != other;
        }
      }
      return false;
    };
  }

  private static Unit mandatory(String name, String ids) {
    return new Unit(name, true, ids);
  }

  private static Unit optional(Unit unit) {
    return new Unit(unit.name(), false, unit.ids());
  }

  /** The facets that a profile's layouts, masks and security modes amount to. */
  static Set<Facet> claimedBy(Profile profile) {
    Set<Facet> claimed = EnumSet.noneOf(Facet.class);
    for (WriterGroup group : profile.writerGroups()) {
      if (group.layout() != null) {
        claimed.add(
            group.layout() == HeaderLayout.DYNAMIC ? PUBLISHER_DYNAMIC : PUBLISHER_PERIODIC_FIXED);
      } else {
        claimed.add(PUBLISHER_FLEXIBLE);
      }
      if (isSecured(group)) {
        claimed.add(PUBLISHER_MESSAGE_SECURITY);
      }
    }
    for (DataSetReader reader : profile.readers()) {
      HeaderLayout layout = reader.group().layout();
      if (layout == HeaderLayout.PERIODIC_FIXED || reader.claims(Claim.PERIODIC_FIXED)) {
        claimed.add(SUBSCRIBER_PERIODIC_FIXED);
      }
      if (layout == HeaderLayout.DYNAMIC || reader.claims(Claim.DYNAMIC)) {
        claimed.add(SUBSCRIBER_DYNAMIC);
      }
      if (layout == null) {
        claimed.add(SUBSCRIBER_FLEXIBLE);
      }
      if (isSecured(reader.group())) {
        claimed.add(SUBSCRIBER_MESSAGE_SECURITY);
      }
    }
    return Collections.unmodifiableSet(claimed);
  }

  private static boolean isSecured(WriterGroup group) {
    return group.security() != null && group.security().mode() != SecurityMode.NONE;
  }
}
