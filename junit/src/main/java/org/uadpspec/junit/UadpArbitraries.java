package org.uadpspec.junit;

import net.jqwik.api.Arbitrary;
import org.uadpspec.conformance.profile.Profile;

/**
 * jqwik arbitraries of conforming NetworkMessages, which shrink. Give {@link UadpMessage#bytes} to
 * your decoder; the other methods of the message tell what it should find. Each message stands
 * alone: its sequence numbers do not follow from another's.
 */
public final class UadpArbitraries {
  private UadpArbitraries() {}

  /**
   * Unsecured messages that can be decoded without configuration: a PayloadHeader, any other
   * headers, and key frames, delta frames, events and keep-alives, with Variant or DataValue fields
   * that hold scalars and arrays of the built-in types from Boolean to ExtensionObject.
   */
  public static Arbitrary<UadpMessage> messages() {
    return LegalMessages.any().map(message -> UadpMessage.encoding(message, Profile.NONE));
  }

  /**
   * Key frames for the readers of this device, each with the ids and in the layout of one reader,
   * and with any values.
   *
   * @throws IllegalArgumentException if the profile has no reader, or one that needs security
   */
  public static Arbitrary<UadpMessage> keyFramesFor(DeviceProfile device) {
    return LegalMessages.keyFrames(device.profile)
        .map(message -> UadpMessage.encoding(message, Profile.NONE));
  }
}
