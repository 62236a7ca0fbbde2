package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The commands that the docs show run, in the order of their page, and the docs' links lead
 * somewhere.
 */
class DocumentedCommandsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
  private static final Pattern COMMAND =
      Pattern.compile("\\./uadpspec (.+?)(?: > (\\S+))?(?: +# exit code (\\d).*| +#.*)?");
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)(?:#[^)]*)?\\)");

  /**
   * These use real sockets and real time, and have tests of their own; here their options must
   * exist.
   */
  private static final Set<String> LIVE =
      Set.of("demo", "test", "device", "fuzz", "netload", "replay", "timing");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String place : List.of(".", "docs", "pcaps", "spec/monitoring")) {
      try (Stream<Path> files = Files.list(ROOT.resolve(place))) {
        files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
      }
    }
    return pages;
  }

  private static List<MatchResult> commands(Path page) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .flatMap(block -> block.group(1).lines())
        .map(COMMAND::matcher)
        .filter(Matcher::matches)
        .map(Matcher::toMatchResult)
        .toList();
  }

  static List<Path> pagesWithCommands() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (!commands(page).isEmpty()) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void commandsEndAsThePageSays(Path page) throws IOException {
    for (MatchResult command : commands(page)) {
      List<String> words =
          new ArrayList<>(List.of(command.group(1).replace("'", "").split(" +", -1)));
      if (LIVE.contains(words.get(0))) {
        assertThat(Invocation.of(words.get(0), "--help").out())
            .contains(
                Stream.concat(
                        Stream.of(words.get(0)),
                        words.stream().filter(word -> word.startsWith("--")))
                    .toList());
        continue;
      }
      words.replaceAll(this::located);

      Invocation run = Invocation.of(words.toArray());

      assertThat(run.exit())
          .as("%s%n%s", command.group(), run)
          .isEqualTo(command.group(3) == null ? 0 : Integer.parseInt(command.group(3)));
      if (command.group(2) != null) {
        Files.writeString(folder.resolve(command.group(2)), run.out());
      }
    }
  }

  /** The project's files are read in place, and what a page writes goes to a folder of its own. */
  private String located(String word) {
    if (word.matches("(pcaps|profiles)(/.*)?")) {
      return ROOT.resolve(word).toString();
    }
    return word.matches("out(/.*)?|.*\\.yaml") ? folder.resolve(word).toString() : word;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(Path page) throws IOException {
    assertThat(
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }
}
