package org.uadpspec.conformance.learn;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.profile.ProfileReader;

/** The standard's .uabinary file. Only {@link ConfigurationDraft} loads Milo, and only for one. */
public final class ConfigurationFile {
  private static final int LARGEST_FILE = 16 << 20;

  /** An ExtensionObject that holds a UABinaryFileDataType, with either form of its NodeId. */
  private static final List<String> STARTS = List.of("01003e3c01", "0200003e3c000001");

  private ConfigurationFile() {}

  /** Whether the file is one, by its name or its first bytes. */
  public static boolean isOne(Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".uabinary")) {
      return true;
    }
    // A pipe cannot be read twice.
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = HexFormat.of().formatHex(in.readNBytes(8));
      return STARTS.stream().anyMatch(start::startsWith);
    } catch (IOException e) {
      return false;
    }
  }

  /** Drafts its profile; {@code choice} names the publisher, or is null for the first. */
  public static Learnt learn(Path file, @Nullable String choice) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST_FILE + 1);
    } catch (IOException e) {
      throw new ProfileException(
          file + (e instanceof NoSuchFileException ? ": no such file" : ": cannot be read"));
    }
    if (bytes.length > LARGEST_FILE) {
      throw new ProfileException(file + ": larger than 16 MiB, so hardly a configuration");
    }
    Learnt learnt = ConfigurationDraft.of(bytes, file, choice);
    try {
      ProfileReader.parse(learnt.yaml());
    } catch (ProfileException e) {
      throw new ProfileException(file + ": not a valid configuration: " + e.withoutPlace());
    }
    return learnt;
  }

  /** Reads a profile, or a configuration in its place. */
  public static Profile profile(Path file) {
    return isOne(file) ? ProfileReader.parse(learn(file, null).yaml()) : ProfileReader.read(file);
  }
}
