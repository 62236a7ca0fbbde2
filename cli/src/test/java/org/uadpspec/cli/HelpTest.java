package org.uadpspec.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  private static CommandLine all() {
    PrintWriter unused = new PrintWriter(new StringWriter());
    return Main.commandLine(new Console(InputStream.nullInputStream(), unused, unused, false), "");
  }

  static Set<String> commands() {
    return all().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandShowsAnExampleWhoseOptionsExist(String command) {
    Invocation help = Invocation.of(command, "--help");

    assertThat(help.exit()).isZero();
    assertThat(help.out()).contains("Example").doesNotContain("\u001b");
    String examples = help.out().substring(help.out().lastIndexOf("Example"));
    assertThat(examples).contains("uadpspec " + command);
    assertThat(
            Pattern.compile("(?<= )--[a-z-]+")
                .matcher(
                    examples
                        .lines()
                        .filter(line -> line.contains("uadpspec " + command))
                        .collect(joining("\n")))
                .results()
                .map(option -> option.group())
                .toList())
        .isSubsetOf(all().getSubcommands().get(command).getCommandSpec().optionsMap().keySet());
  }

  @Test
  void completionKnowsEveryCommand() {
    assertThat(Invocation.of("completion").out())
        .contains(commands().stream().map(name -> "_picocli_uadpspec_" + name).toList())
        .contains("--write-baseline");
  }

  @Test
  void theListOfRequirementsIsCurrent() throws IOException {
    assertThat(
            Files.readString(Path.of("../docs/requirements.md"))
                .equals(Invocation.of("rules", "--format", "markdown").out()))
        .withFailMessage(
            "docs/requirements.md is stale; run: ./uadpspec rules --format markdown > docs/requirements.md")
        .isTrue();
  }
}
