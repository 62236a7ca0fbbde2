package org.uadpspec.fuzz.finding;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.CaptureReader;
import org.uadpspec.wire.capture.Frame;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Dissector;

/** A finding as it is read back from its capture. */
public record StoredFinding(
    Path file, Symptom.Kind kind, Requirement requirement, int reader, List<Datagram> messages) {

  /** The finding in a file, or all in a folder of findings or of reports. */
  public static List<StoredFinding> readAll(Path path) throws IOException, CaptureException {
    if (!Files.isDirectory(path)) {
      return List.of(read(path));
    }
    Path nested = path.resolve("findings");
    List<StoredFinding> findings = new ArrayList<>();
    try (Stream<Path> files = Files.list(Files.isDirectory(nested) ? nested : path)) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(FindingFolder.SUFFIX) && !file.endsWith("evidence.pcapng")) {
          findings.add(read(file));
        }
      }
    }
    if (findings.isEmpty()) {
      throw new IOException(path + " holds no finding");
    }
    return findings;
  }

  private static StoredFinding read(Path file) throws IOException, CaptureException {
    Map<String, String> keys = new HashMap<>();
    List<Datagram> messages = new ArrayList<>();
    Dissector dissector = new Dissector();
    try (CaptureReader reader = CaptureReader.open(file)) {
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        if (frame.number() == 1 && frame.comment() != null) {
          frame
              .comment()
              .lines()
              .map(line -> line.split(": ", 2))
              .filter(pair -> pair.length == 2)
              .forEach(pair -> keys.putIfAbsent(pair[0], pair[1]));
        }
        if (!keys.containsKey("formatVersion")) {
          // Some other capture, which may be of any size.
          break;
        }
        Datagram datagram = dissector.accept(frame);
        if (datagram != null) {
          messages.add(datagram);
        }
      }
      if (reader.cutOff()) {
        throw new IOException(file + " is cut short or damaged");
      }
    }
    String version = keys.get("formatVersion");
    if (version != null && !version.equals(String.valueOf(FindingFolder.FORMAT_VERSION))) {
      throw new IOException(
          "%s has format version %s, and this release reads %d"
              .formatted(file, version, FindingFolder.FORMAT_VERSION));
    }
    Optional<Symptom.Kind> kind =
        Arrays.stream(Symptom.Kind.values())
            .filter(k -> k.toString().equals(keys.get("symptom")))
            .findFirst();
    Optional<Requirement> requirement = Requirement.byId(keys.getOrDefault("requirement", ""));
    String reader = keys.getOrDefault("reader", "");
    if (version == null
        || kind.isEmpty()
        || requirement.isEmpty()
        || !reader.matches("\\d{1,6}")
        || messages.isEmpty()) {
      throw new IOException(file + " is no finding of fuzz; 'replay' sends any capture");
    }
    return new StoredFinding(
        file, kind.get(), requirement.get(), Integer.parseInt(reader), messages);
  }
}
