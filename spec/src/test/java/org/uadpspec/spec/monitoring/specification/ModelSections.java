package org.uadpspec.spec.monitoring.specification;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static org.uadpspec.spec.monitoring.specification.Markdown.code;
import static org.uadpspec.spec.monitoring.specification.Markdown.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.table.Basis;
import org.uadpspec.spec.monitoring.table.Mark;
import org.uadpspec.spec.monitoring.table.Mutation;
import org.uadpspec.spec.monitoring.table.OpenPoint;
import org.uadpspec.spec.monitoring.table.Option;
import org.uadpspec.spec.monitoring.table.Tables;
import org.uadpspec.spec.monitoring.table.Transition;

/** The parts of the specification that restate the tables and the catalogue. */
final class ModelSections {
  private ModelSections() {}

  static Map<String, String> all() {
    Tables tables = Tables.SPECIFIED;
    return Map.of(
        "writer-states",
            table(
                List.of("Code", "State", "Sends"),
                Arrays.stream(WriterState.values())
                    .map(state -> List.of("" + state.code(), state.displayName(), sends(state)))
                    .toList()),
        "reader-states",
            table(
                List.of("Code", "State", "Counts lost cycles"),
                Arrays.stream(ReaderState.values())
                    .map(
                        state ->
                            List.of(
                                "" + state.code(),
                                state.displayName(),
                                state.expectsMessages() ? "yes" : "no"))
                    .toList()),
        "writer-diagram", diagram(tables.writer()),
        "reader-diagram", diagram(tables.reader()),
        "writer-table", transitions(tables.writer()),
        "reader-table", transitions(tables.reader()),
        "virtual-reader-table",
            table(
                List.of("Row", "When", "The virtual reader", "Mark", "Requirement or option"),
                tables.virtualReader().stream()
                    .map(
                        row ->
                            List.of(
                                row.id(),
                                row.cause().displayName(),
                                row.effect().displayName(),
                                row.basis().mark().label(),
                                name(row.basis())))
                    .toList()),
        "open-points",
            table(
                List.of("When", "First option", "Second option"),
                Arrays.stream(OpenPoint.values())
                    .map(
                        point ->
                            List.of(
                                point.situation(),
                                option(point.options().get(0)),
                                option(point.options().get(1))))
                    .toList()),
        "requirements", requirements(),
        "mutations", mutations());
  }

  private static String sends(WriterState state) {
    return Arrays.stream(Output.values())
        .filter(output -> output.isLegalIn(state))
        .map(Output::displayName)
        .collect(joining(", or "));
  }

  private static String diagram(List<? extends Transition<?>> rows) {
    return rows.stream()
        .filter(row -> row.event() != Event.NOT_OPERATIONAL && !row.stays())
        .map(
            row ->
                "    %s --> %s: %s%s\n"
                    .formatted(
                        row.from().displayName(),
                        row.to().displayName(),
                        row.id(),
                        row.basis().isOpen() ? " (open)" : ""))
        .collect(joining("", "```mermaid\nstateDiagram-v2\n    [*] --> Init\n", "```\n"));
  }

  private static String transitions(List<? extends Transition<?>> rows) {
    return table(
        List.of("Row", "From", "On", "To", "Mark", "Requirement or option"),
        rows.stream()
            .map(
                row ->
                    List.of(
                        row.id(),
                        row.from().displayName(),
                        row.trigger(),
                        row.stays() ? "stays" : row.to().displayName(),
                        row.basis().mark().label(),
                        name(row.basis())))
            .toList());
  }

  private static String name(Basis basis) {
    return code(
        basis.option().map(Option::id).orElseGet(() -> basis.requirement().orElseThrow().id()));
  }

  private static String option(Option option) {
    return code(option.id()) + ": " + option.behaviour();
  }

  private static String requirements() {
    List<List<String>> rows = new ArrayList<>();
    for (Requirement requirement : Requirement.values()) {
      if (requirement.id().startsWith("mon-")) {
        String clause = requirement.clause(Edition.V1_04);
        rows.add(
            List.of(
                "" + (rows.size() + 1),
                code(requirement.id()),
                requirement.text(),
                Mark.of(requirement).label()
                    + ", "
                    + clause.substring(clause.lastIndexOf(' ') + 1)));
      }
    }
    return table(List.of("No.", "Id", "Requirement", "Mark, section"), rows);
  }

  private static String mutations() {
    List<Mutation> all = Mutation.all();
    List<Mutation> harmless =
        all.stream().filter(mutation -> mutation.harmless().isPresent()).toList();
    Map<String, String> byReason =
        harmless.stream()
            .collect(
                groupingBy(
                    mutation -> mutation.harmless().orElseThrow(),
                    LinkedHashMap::new,
                    mapping(mutation -> code(mutation.id()), joining(", "))));
    return "Of %d mutations, %d break a requirement. The other %d leave a conforming device:\n\n"
            .formatted(all.size(), all.size() - harmless.size(), harmless.size())
        + table(
            List.of("Why it still conforms", "Mutations"),
            byReason.entrySet().stream()
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList());
  }
}
