package org.uadpspec.conformance.witness;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Witnesses;
import org.uadpspec.spec.configuration.PubSubState;

/** Reads a reader's values and states from the lines that the launched process prints. */
final class OutputWitness implements Witness {
  private final Witnesses.Output patterns;
  private final Testimony testimony;

  OutputWitness(Witnesses.Output patterns, Testimony testimony) {
    this.patterns = patterns;
    this.testimony = testimony;
    if (patterns.value() != null) {
      testimony.offerField(patterns.field());
    }
    if (patterns.state() != null) {
      testimony.offerState();
    }
  }

  @Override
  public void printed(String line, long time) {
    captured(patterns.value(), line)
        .ifPresent(
            value ->
                testimony.saw(
                    new Testimony.Sighting(
                        time, 0, patterns.field(), Testimony.canonical(value), true)));
    captured(patterns.state(), line)
        .flatMap(PubSubState::parse)
        .ifPresent(state -> testimony.saw(new Testimony.StateChange(time, state)));
  }

  private static Optional<String> captured(@Nullable Pattern pattern, String line) {
    Matcher match = pattern == null ? null : pattern.matcher(line);
    return match != null && match.find() ? Optional.ofNullable(match.group(1)) : Optional.empty();
  }
}
