package org.uadpspec.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.uadpspec.conformance.report.CatalogueListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the catalogue. */
@Command(
    name = "rules",
    description = "List the requirements, and how each is checked.",
    footer = {"%nExample:", "  uadpspec rules --format json"})
final class RulesCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    JSON,
    MARKDOWN
  }

  private final Console console;

  @Option(
      names = "--format",
      paramLabel = "text|json|markdown",
      description = "Text, a JSON list, or tables for the manual.")
  private Format format = Format.TEXT;

  RulesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    switch (format) {
      case TEXT -> CatalogueListing.text(console.out());
      case JSON -> CatalogueListing.json(console.out());
      case MARKDOWN -> CatalogueListing.markdown(console.out());
    }
    return 0;
  }
}
