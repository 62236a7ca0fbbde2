package org.uadpspec.fuzz.campaign;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.search.Strategy;
import org.uadpspec.fuzz.session.Session;
import org.uadpspec.spec.catalogue.Requirement;

/** A few inputs that cannot go out in a stream with the others. */
record Errand(Manner manner, List<Input> inputs) {
  private static final int DWELLERS = 16;

  /** What sets them apart. */
  enum Manner {
    /** No good message may follow until a witness could have shown their value. */
    FORBIDDEN,
    /** Each stays until the device has published. */
    DWELLING,
    /** They are the first that a device gets after its start. */
    COLD
  }

  static Deque<Errand> all(Strategy strategy, Session session, Selection selection) {
    Map<String, List<Input>> forbidden = new LinkedHashMap<>();
    for (Input input : strategy.forbidden()) {
      Requirement requirement = requireNonNull(input.forbiddenBy());
      if (session.canSeeForbidden(input.reader()) && selection.includes(requirement)) {
        forbidden
            .computeIfAbsent(input.reader() + requirement.id(), key -> new ArrayList<>())
            .add(input);
      }
    }
    Deque<Errand> errands = new ArrayDeque<>();
    List<Input> openings = strategy.openings();
    if (session.bench().control().launches() && !openings.isEmpty()) {
      errands.add(new Errand(Manner.COLD, openings));
    }
    List<Input> values = strategy.values();
    for (int from = 0; from < values.size(); from += DWELLERS) {
      errands.add(
          new Errand(
              Manner.DWELLING, values.subList(from, Math.min(values.size(), from + DWELLERS))));
    }
    forbidden.values().forEach(inputs -> errands.add(new Errand(Manner.FORBIDDEN, inputs)));
    return errands;
  }
}
