package org.uadpspec.fuzz.finding;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.report.Printable;
import org.uadpspec.conformance.report.WholeFile;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.FrameBuilder;

/**
 * Where findings are kept. Each is a capture that describes itself in the comment of its first
 * frame, with the same words in a text file beside it.
 */
public final class FindingFolder {
  static final int FORMAT_VERSION = 1;
  static final String SUFFIX = ".pcapng";

  private final Path directory;
  private final Profile profile;
  private final long seed;
  private final Function<Path, String> rerun;

  /** {@code rerun} gives the command that tries a stored finding again. */
  public FindingFolder(Path directory, Profile profile, long seed, Function<Path, String> rerun) {
    this.directory = directory;
    this.profile = profile;
    this.seed = seed;
    this.rerun = rerun;
  }

  /**
   * Saves a finding so that it appears whole or not at all. One that is unconfirmed is set apart.
   */
  public Path write(Finding finding) {
    Path folder =
        finding.standing() == Finding.Standing.UNCONFIRMED
            ? directory.resolve("unconfirmed")
            : directory;
    Path file = folder.resolve(finding.name() + SUFFIX);
    Path partial =
        folder.resolve(finding.name() + "." + ProcessHandle.current().pid() + ".partial");
    String description = describe(finding, file);
    try {
      Files.createDirectories(folder);
      try (PcapngWriter writer = PcapngWriter.create(partial)) {
        String comment = description;
        for (Datagram message : finding.messages()) {
          writer.write(
              message.time(), FrameBuilder.frame(message), Frame.Direction.OUTBOUND, comment);
          comment = null;
        }
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      WholeFile.write(textOf(file), out -> out.write(description));
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException("cannot write " + file + ": " + e.getMessage(), e));
    }
  }

  /** Takes back a finding that a better one has replaced. */
  public void delete(Path file) {
    try {
      Files.deleteIfExists(file);
      Files.deleteIfExists(textOf(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path textOf(Path file) {
    return file.resolveSibling(file.getFileName().toString().replace(SUFFIX, ".txt"));
  }

  private String describe(Finding finding, Path file) {
    Symptom symptom = finding.symptom();
    List<String> lines = new ArrayList<>();
    lines.add("formatVersion: " + FORMAT_VERSION);
    lines.add("device: " + profile.name());
    lines.add("symptom: " + symptom.kind());
    lines.add("requirement: " + symptom.requirement().id());
    lines.add("reader: " + finding.reader());
    lines.add("observed: " + symptom.observed());
    lines.add("standing: " + finding.standing());
    lines.add("size: " + finding.size());
    finding.differences().forEach(line -> lines.add("differs: " + line));
    lines.add("seed: " + seed);
    lines.add("rerun: " + rerun.apply(file));
    symptom.output().forEach(line -> lines.add("output: " + line));
    return lines.stream().map(line -> Printable.of(line) + "\n").collect(joining());
  }
}
