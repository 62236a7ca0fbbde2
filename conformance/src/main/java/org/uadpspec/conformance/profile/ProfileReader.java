package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.wire.link.NetworkUrl;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads a profile from YAML. */
public final class ProfileReader {
  private static final int LARGEST_FILE = 2 << 20;
  private static final int MOST_ALIASES = 1000;

  private ProfileReader() {}

  public static Profile read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST_FILE + 1);
    } catch (NoSuchFileException e) {
      throw new ProfileException(file + ": no such profile");
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new ProfileException(file + ": cannot read the profile: " + cause);
    }
    if (bytes.length > LARGEST_FILE) {
      throw new ProfileException(file + ": larger than 2 MiB, so hardly a profile");
    }
    Path directory = requireNonNullElse(file.toAbsolutePath().getParent(), Path.of(""));
    return parse(ProfileText.decode(bytes), file.toString(), directory);
  }

  /** Reads text that no file holds. Its commands run in the working directory. */
  public static Profile parse(String yaml) {
    return parse(yaml, "profile", Path.of("").toAbsolutePath());
  }

  private static Profile parse(String yaml, String file, Path directory) {
    Section keys =
        new Entry(file, "profile", compose(yaml, file))
            .section(
                "name", "standard", "transport", "publisher", "subscriber", "control", "timing");
    PublisherKeys publisherKeys = new PublisherKeys();
    Section publishing =
        keys.get("publisher", e -> e.section("publisherId", "writerGroups", "discovery"));
    Publisher publisher = publishing == null ? null : publisherKeys.publisher(publishing);
    ReaderKeys readerKeys = new ReaderKeys(publisherKeys, publisher);
    return new Profile(
        keys.require("name").text(),
        keys.get("standard", ProfileReader::edition),
        keys.get("transport", ProfileReader::transport, Transport.NONE),
        publisher,
        publishing != null && publishing.get("discovery", Entry::bool, false),
        keys.get(
            "subscriber", e -> e.section("readers").list("readers", readerKeys::reader), List.of()),
        keys.get("control", e -> control(e, directory), Control.NONE),
        keys.get("timing", ProfileReader::timing, Timing.DEFAULT));
  }

  private static Node compose(String yaml, String file) {
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(MOST_ALIASES);
    options.setMergeOnCompose(true);
    Node root;
    try {
      root =
          new Composer(new ParserImpl(new StreamReader(yaml), options), new Resolver(), options)
              .getSingleNode();
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      String problem =
          e.getProblem().contains("(TAB)") ? "indent with spaces, not tabs" : e.getProblem();
      String context = e.getContext() == null ? "" : " (" + e.getContext() + ")";
      throw new ProfileException(
          "%s line %d: not valid YAML: %s%s".formatted(file, mark.getLine() + 1, problem, context));
    } catch (ReaderException e) {
      throw new ProfileException(file + ": holds binary data, so it is no profile");
    } catch (YAMLException e) {
      throw new ProfileException(file + ": " + e.getMessage());
    }
    if (root == null) {
      throw new ProfileException(file + ": the profile is empty; it needs at least 'name:'");
    }
    return root;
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

  private static Control control(Entry entry, Path profileDirectory) {
    Section keys = entry.section("launch", "directory", "restart", "startupTime");
    Entry restart = keys.entry("restart");
    boolean operator =
        restart != null && !restart.isList() && restart.text().equalsIgnoreCase("operator");
    return new Control(
        keys.get("launch", ProfileReader::command, List.of()),
        keys.get("directory", e -> e.parsed(profileDirectory::resolve), profileDirectory),
        restart == null || operator ? List.of() : command(restart),
        operator,
        keys.get("startupTime", Entry::duration, Control.NONE.startupTime()));
  }

  private static List<String> command(Entry entry) {
    if (!entry.isList() || entry.list().isEmpty()) {
      throw entry.error("no shell is used; list the program and its arguments: [./stack, --flag]");
    }
    return entry.list().stream().map(Entry::text).toList();
  }

  private static Timing timing(Entry entry) {
    Section keys = entry.section("tolerance", "jitter", "sharedClock", "responseTime");
    return new Timing(
        keys.get("tolerance", e -> e.parsed(Timing::parseShare), Timing.DEFAULT.tolerance()),
        keys.get("jitter", Entry::duration, Timing.DEFAULT.jitter()),
        keys.get("sharedClock", Entry::bool, false),
        keys.get("responseTime", Entry::duration));
  }
}
