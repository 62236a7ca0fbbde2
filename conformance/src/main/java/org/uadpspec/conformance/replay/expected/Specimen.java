package org.uadpspec.conformance.replay.expected;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.decode.MessageJson;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.traffic.UadpFinder;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.framing.Datagram;

/**
 * One capture of a folder, with the files that stand beside it.
 *
 * @param profile NAME.yaml, if there is one
 * @param expected NAME.expected.json, which need not exist
 */
public record Specimen(String name, Path capture, @Nullable Path profile, Path expected) {
  private static final Pattern CAPTURE = Pattern.compile("(?i)(.+)\\.(pcap|pcapng|cap)(\\.gz)?");

  /** The captures of a folder, by name. */
  public static List<Specimen> in(Path folder, Expected.Job job) throws IOException {
    Map<String, Specimen> found = new TreeMap<>();
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files = listing.filter(Files::isRegularFile).toList();
    }
    for (Path file : files) {
      Matcher capture = CAPTURE.matcher(file.getFileName().toString());
      if (capture.matches()) {
        String name = capture.group(1);
        Path profile = folder.resolve(name + ".yaml");
        Path expected = folder.resolve(name + ".expected.json");
        // A wrong one is refused before anything runs. It is read again in its turn, to save
        // memory.
        Expected.read(expected, job);
        if (found.put(
                name, new Specimen(name, file, Files.exists(profile) ? profile : null, expected))
            != null) {
          throw new IOException(
              folder
                  + " has two captures named "
                  + name
                  + ", which cannot share one expected result");
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** Null if it has no profile of its own. */
  public @Nullable Profile readProfile() {
    return profile == null ? null : ProfileReader.read(profile);
  }

  /** Its first message as {@code decode} writes it in JSON; null if it has none. */
  public @Nullable String firstMessage(Profile known) throws IOException, CaptureException {
    List<Message> messages = new ArrayList<>();
    UadpFinder finder = new UadpFinder(known, messages::add);
    try (CapturedDatagrams datagrams = CapturedDatagrams.open(capture)) {
      for (Datagram next = datagrams.next();
          next != null && messages.isEmpty();
          next = datagrams.next()) {
        finder.accept(next);
      }
    }
    if (messages.isEmpty()) {
      return null;
    }
    StringWriter line = new StringWriter();
    new MessageJson(line).write(messages.get(0), null);
    return line.toString();
  }
}
