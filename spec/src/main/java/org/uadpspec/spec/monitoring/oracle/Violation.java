package org.uadpspec.spec.monitoring.oracle;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.State;
import org.uadpspec.spec.monitoring.table.Mark;
import org.uadpspec.spec.monitoring.table.Row;

/**
 * Something that no legal device could have shown.
 *
 * <p>That it is illegal is certain. The requirement is the likeliest cause: the wire does not show
 * a writer's state, so a writer that missed a reset looks like one that will not produce.
 *
 * @param observed a state, or what the writer sent, in words
 * @param legal the states that the part could have been in
 * @param row the row that it missed, or took without cause
 */
public record Violation(
    Part part, Requirement requirement, String observed, List<State> legal, Optional<Row> row) {
  public Violation {
    legal = List.copyOf(legal);
  }

  /** Stated or ours: nothing open is ever a violation. */
  public Mark mark() {
    return Mark.of(requirement);
  }

  /** The legal states in words, such as "Warning or Error". */
  public String expected() {
    return legal.stream().map(State::displayName).collect(joining(" or "));
  }

  @Override
  public String toString() {
    return "%s (%s): %s showed %s, but had to be in %s%s"
        .formatted(
            requirement.id(),
            mark().label(),
            part,
            observed,
            expected(),
            row.map(each -> "; see " + each).orElse(""));
  }
}
