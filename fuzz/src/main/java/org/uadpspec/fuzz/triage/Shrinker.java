package org.uadpspec.fuzz.triage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.input.Traits;
import org.uadpspec.fuzz.session.Session;
import org.uadpspec.fuzz.session.Symptom;

/** Makes a list of inputs that breaks the device shorter, and then its messages. */
final class Shrinker {
  private final Session session;
  private final Trials trials;
  private final Symptom symptom;
  private final KnownFaults known;
  private long deadline;

  Shrinker(Session session, Trials trials, Symptom symptom, KnownFaults known) {
    this.session = session;
    this.trials = trials;
    this.symptom = symptom;
    this.known = known;
  }

  /** The inputs and messages that are needed, as far as can be found out by the deadline. */
  List<Input> sequence(List<Input> inputs, long until) {
    deadline = until;
    List<Input> kept = new ArrayList<>(reduce(inputs, this::breaksFresh));
    for (int i = 0; i < kept.size(); i++) {
      int index = i;
      if (kept.get(i).forbiddenBy() == null) {
        kept.set(
            i,
            Input.of(
                reduce(
                    kept.get(i).drafts(),
                    drafts -> breaksFresh(with(kept, index, Input.of(drafts))))));
      }
    }
    return kept;
  }

  /** The same inputs with fewer bytes, and more fields as in a good message. */
  List<Input> bytes(List<Input> inputs, long until) {
    deadline = until;
    List<Input> best = inputs;
    boolean single = inputs.size() == 1 && inputs.get(0).drafts().size() == 1;
    for (int i = inputs.size() - 1; i >= 0; i--) {
      // A message that is to be ignored would not be any more, if it were changed.
      for (int place = inputs.get(i).drafts().size() - 1;
          place >= 0 && inputs.get(i).forbiddenBy() == null;
          place--) {
        best = bytes(best, i, place, single);
      }
    }
    return best;
  }

  private List<Input> bytes(List<Input> inputs, int index, int place, boolean single) {
    Target target = session.target(inputs.get(index).reader());
    Set<Draft> tried = new HashSet<>(List.of(target.good(Target.ORDINARY)));
    List<Input> best = inputs;
    Draft draft = inputs.get(index).drafts().get(place);
    Iterator<Draft> forms =
        tried.contains(draft) || !hasTime()
            ? Collections.emptyIterator()
            : Reductions.of(target, draft).iterator();
    while (hasTime() && forms.hasNext()) {
      Draft form = forms.next();
      Input changed = Input.of(with(best.get(index).drafts(), place, form));
      List<Input> candidate = with(best, index, changed);
      if (tried.add(form)
          && isFair(target, changed)
          && (single ? breaks(trials.onAny(candidate)) : breaksFresh(candidate))) {
        best = candidate;
        forms = Reductions.of(target, form).iterator();
      }
    }
    return best;
  }

  /** Whether it cannot show the symptom for another reason than the original does. */
  private boolean isFair(Target target, Input input) {
    List<Numbered> messages = Numbered.all(target, input, 0);
    return !known.avoids(input, messages, Traits.of(target, messages))
        && (symptom.kind() != Symptom.Kind.DEAF
            || messages.stream().noneMatch(Numbered::mayUnsettle));
  }

  private static <T> List<T> with(List<T> list, int index, T element) {
    List<T> changed = new ArrayList<>(list);
    changed.set(index, element);
    return changed;
  }

  private boolean hasTime() {
    return session.now() < deadline;
  }

  private boolean breaks(@Nullable Symptom shown) {
    return shown != null && shown.resembles(symptom);
  }

  private boolean breaksFresh(List<Input> inputs) {
    return breaks(trials.test(inputs));
  }

  /** The cause is mostly at the end, so ever longer ends are tried before pieces are left out. */
  private <T> List<T> reduce(List<T> all, Predicate<List<T>> breaks) {
    List<T> kept = all;
    for (int count = 1; count < all.size() && hasTime(); count *= 2) {
      List<T> end = all.subList(all.size() - count, all.size());
      if (breaks.test(end)) {
        kept = end;
        break;
      }
    }
    for (int piece = kept.size() / 2; piece > 0; piece /= 2) {
      int from = 0;
      while (from < kept.size() && piece < kept.size() && hasTime()) {
        List<T> rest = new ArrayList<>(kept);
        rest.subList(from, Math.min(kept.size(), from + piece)).clear();
        if (breaks.test(rest)) {
          kept = rest;
        } else {
          from += piece;
        }
      }
    }
    return kept;
  }
}
