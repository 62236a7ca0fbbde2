package org.uadpspec.conformance.replay.debugger;

import java.util.List;
import java.util.function.Consumer;
import org.uadpspec.conformance.replay.fields.Condition;
import org.uadpspec.conformance.replay.source.Cue;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.capture.CaptureException;

/** The commands that set and remove breakpoints. */
record BreakCommands(
    Breakpoints breakpoints, Playback playback, CaptureView view, Consumer<String> out) {
  void add(String rest, List<String> words) throws CaptureException {
    if (words.isEmpty()) {
      breakpoints.list().forEach(out);
    } else if (rest.matches("(frame\\s+)?\\d+")) {
      out.accept(breakpoints.addFrame(Command.positive(words.get(words.size() - 1))));
    } else if (rest.matches("(finding|rule)(\\s+[^\\s=<>!]+)?")) {
      out.accept(breakpoints.addFinding(words.size() == 1 ? "*" : words.get(1)));
    } else if (Requirement.byId(rest).isPresent()) {
      out.accept(breakpoints.addFinding(rest));
    } else {
      Condition condition = Condition.parse(rest.replaceFirst("^if\\s+", ""));
      Cue next = playback.next();
      if (next == null || next.datagram() == null || !view.fields(next).has(condition.field())) {
        view.requireField(condition.field());
      }
      out.accept(breakpoints.addCondition(condition));
    }
  }

  void delete(String which) {
    if (which.equals("all")) {
      breakpoints.clear();
    } else {
      breakpoints.delete(Command.positive(which));
    }
    breakpoints.list().forEach(out);
  }
}
