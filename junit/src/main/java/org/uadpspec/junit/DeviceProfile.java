package org.uadpspec.junit;

import java.nio.file.Path;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;

/**
 * What a device claims and how to reach it: the YAML that {@code --device} takes. A profile that is
 * wrong is refused with an unchecked exception that names its line.
 */
public final class DeviceProfile {
  static final DeviceProfile NONE = new DeviceProfile(Profile.NONE);

  final Profile profile;

  private DeviceProfile(Profile profile) {
    this.profile = profile;
  }

  /** Reads a profile. Its commands run in the file's folder. */
  public static DeviceProfile read(Path file) {
    return new DeviceProfile(ProfileReader.read(file));
  }

  /** Parses a profile, for tests that fill in ports or paths. */
  public static DeviceProfile parse(String yaml) {
    return new DeviceProfile(ProfileReader.parse(yaml));
  }

  @Override
  public String toString() {
    return profile.name();
  }
}
