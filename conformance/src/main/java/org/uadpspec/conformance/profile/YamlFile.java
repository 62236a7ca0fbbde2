package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** The YAML files that people write: profiles and baselines. */
public final class YamlFile {
  public static final int LARGEST_FILE = 2 << 20;
  private static final int MOST_ALIASES = 1000;

  private YamlFile() {}

  /** The file's root; {@code kind} says what it should be, for complaints. */
  public static Entry read(Path file, String kind) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST_FILE + 1);
    } catch (NoSuchFileException e) {
      throw new ProfileException(file + ": no such " + kind);
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new ProfileException(file + ": cannot read the " + kind + ": " + cause);
    }
    if (bytes.length > LARGEST_FILE) {
      throw new ProfileException(file + ": larger than 2 MiB, so hardly a " + kind);
    }
    return parse(
        ProfileText.decode(bytes),
        new Entry.Source(file.toString(), ProfileText.isCodePage(bytes)),
        kind);
  }

  /** The root of a file of profiles/ that is bundled with the program. */
  public static Entry bundled(String name, String kind) {
    try (InputStream in =
        requireNonNull(YamlFile.class.getResourceAsStream("/org/uadpspec/profiles/" + name))) {
      return parse(ProfileText.decode(in.readAllBytes()), new Entry.Source(name, false), kind);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Entry parse(String yaml, Entry.Source source, String kind) {
    String file = source.name();
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(MOST_ALIASES);
    options.setMergeOnCompose(true);
    Node root;
    try {
      root = composer(yaml, file, options).getSingleNode();
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      String problem =
          e.getProblem().contains("(TAB)") ? "indent with spaces, not tabs" : e.getProblem();
      String context = e.getContext() == null ? "" : " (" + e.getContext() + ")";
      throw new ProfileException(
          "%s line %d: not valid YAML: %s%s"
              .formatted(file, mark.getLine() + 1, Entry.withoutSecrets(problem), context));
    } catch (ReaderException e) {
      throw new ProfileException(file + ": holds binary data, so it is no " + kind);
    } catch (YAMLException e) {
      throw new ProfileException(file + ": " + e.getMessage());
    }
    if (root == null) {
      throw new ProfileException(file + ": the " + kind + " is empty");
    }
    return new Entry(source, kind, root);
  }

  private static Composer composer(String yaml, String file, LoaderOptions options) {
    return new Composer(new ParserImpl(new StreamReader(yaml), options), new Resolver(), options) {
      /** Called for what is merged. The library would merge a mapping into itself for ever. */
      @Override
      protected MappingNode asMappingNode(Node merged) {
        if (merged.isTwoStepsConstruction()) {
          throw new ProfileException(
              "%s line %d: '<<' merges this mapping into itself"
                  .formatted(file, merged.getStartMark().getLine() + 1));
        }
        return super.asMappingNode(merged);
      }
    };
  }

  /** The text as a scalar that reads back the same, in a list or {braces} as on its own line. */
  public static String quote(String text) {
    if (text.matches("[A-Za-z][\\w.-]*( [\\w.-]+)*")
        && !text.matches("(?i)null|true|false|yes|no|on|off|y|n")) {
      return text;
    }
    StringBuilder out = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
              } else if ((c >= ' ' && c <= '~') || Character.isLetterOrDigit(c)) {
                out.appendCodePoint(c);
              } else {
                out.append((c > 0xffff ? "\\U%08x" : "\\u%04x").formatted(c));
              }
            });
    return out.append('"').toString();
  }
}
