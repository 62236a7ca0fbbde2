package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.wire.link.NetworkUrl;

/** Reads a profile from YAML. */
public final class ProfileReader {
  private ProfileReader() {}

  public static Profile read(Path file) {
    Path directory = requireNonNullElse(file.toAbsolutePath().getParent(), Path.of(""));
    return parse(YamlFile.read(file, "profile"), directory);
  }

  /** Reads text that no file holds. Its commands run in the working directory. */
  public static Profile parse(String yaml) {
    return parse(
        YamlFile.parse(yaml, new Entry.Source("profile", false), "profile"),
        Path.of("").toAbsolutePath());
  }

  private static Profile parse(Entry root, Path directory) {
    Section keys =
        root.section(
            "name",
            "standard",
            "transport",
            "publisher",
            "subscriber",
            "control",
            "timing",
            "netload");
    PublisherKeys publisherKeys = new PublisherKeys();
    Section publishing =
        keys.get("publisher", e -> e.section("publisherId", "writerGroups", "discovery"));
    Publisher publisher = publishing == null ? null : publisherKeys.publisher(publishing);
    ReaderKeys readerKeys = new ReaderKeys(publisherKeys, publisher);
    String name = keys.require("name").text();
    List<DataSetReader> readers =
        keys.get(
            "subscriber", e -> e.section("readers").list("readers", readerKeys::reader), List.of());
    Section control =
        keys.get(
            "control",
            e ->
                e.section(
                    "launch", "directory", "restart", "startupTime", "selfStarting", "opcua"));
    return new Profile(
        name,
        keys.get("standard", ProfileReader::edition),
        keys.get("transport", ProfileReader::transport, Transport.NONE),
        publisher,
        publishing != null && publishing.get("discovery", Entry::bool, false),
        readers,
        publisherKeys
            .monitoringKeys()
            .monitoring(
                publisher,
                readers,
                control == null || control.get("selfStarting", Entry::bool, true)),
        control == null ? Control.NONE : control(control, directory),
        keys.get("timing", ProfileReader::timing, Timing.DEFAULT),
        keys.get("netload", NetloadSettings::read, NetloadSettings.DEFAULT));
  }

  private static Edition edition(Entry entry) {
    return switch (entry.text().strip().replaceFirst("(?i)^v?(1\\.0\\d)(\\.\\d+)?$", "$1")) {
      case "1.04" -> Edition.V1_04;
      case "1.05" -> Edition.V1_05;
      default -> throw entry.error("'" + entry.text() + "' is neither \"1.04\" nor \"1.05\"");
    };
  }

  private static Transport transport(Entry entry) {
    Section keys = entry.section("publishes", "subscribes", "interface");
    NetworkUrl publishes = keys.get("publishes", e -> e.parsed(NetworkUrl::parse));
    return new Transport(
        publishes,
        keys.get("subscribes", e -> e.parsed(NetworkUrl::parse)),
        keys.get("interface", Entry::text),
        publishes instanceof NetworkUrl.Udp
            && !keys.require("publishes").text().matches(".*:\\d+/?\\s*"));
  }

  private static Control control(Section keys, Path profileDirectory) {
    Entry restart = keys.entry("restart");
    boolean operator =
        restart != null && !restart.isList() && restart.text().equalsIgnoreCase("operator");
    List<String> launch = keys.get("launch", ProfileReader::command, List.of());
    // Commands run beside the profile, unless only the working directory has the files they name.
    boolean elsewhere = namesFileIn(Path.of(""), launch) && !namesFileIn(profileDirectory, launch);
    return new Control(
        launch,
        keys.get(
            "directory",
            e -> e.parsed(profileDirectory::resolve),
            elsewhere ? Path.of("") : profileDirectory),
        restart == null || operator ? List.of() : command(restart),
        operator,
        keys.get("startupTime", Entry::duration, Control.NONE.startupTime()),
        keys.get("opcua", e -> OpcUaKeys.read(e, profileDirectory)));
  }

  private static boolean namesFileIn(Path directory, List<String> command) {
    return command.stream()
        .map(File::new)
        .anyMatch(
            file ->
                !file.isAbsolute()
                    && new File(directory.toAbsolutePath().toFile(), file.getPath()).isFile());
  }

  private static List<String> command(Entry entry) {
    if (!entry.isList() || entry.list().isEmpty()) {
      throw entry.error("no shell is used; list the program and its arguments: [./stack, --flag]");
    }
    return entry.list().stream().map(Entry::text).toList();
  }

  private static Timing timing(Entry entry) {
    Section keys =
        entry.section(
            "tolerance",
            "jitter",
            "sharedClock",
            "responseTime",
            "outliers",
            "drift",
            "toleratedLosses",
            "roundTrip",
            "gate");
    return new Timing(
        keys.get("tolerance", e -> e.parsed(Timing::parseShare), Timing.DEFAULT.tolerance()),
        keys.get("jitter", Entry::duration, Timing.DEFAULT.jitter()),
        keys.get("sharedClock", Entry::bool, false),
        keys.get("responseTime", Entry::duration),
        TimingLimits.read(keys));
  }
}
