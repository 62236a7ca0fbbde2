package org.uadpspec.spec.monitoring.oracle;

import static org.uadpspec.spec.monitoring.WriterState.CREATING;
import static org.uadpspec.spec.monitoring.WriterState.ERROR;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.table.Condition;
import org.uadpspec.spec.monitoring.table.Conditions;
import org.uadpspec.spec.monitoring.table.Row;
import org.uadpspec.spec.monitoring.table.Tables;
import org.uadpspec.spec.monitoring.table.Transition;

/** Follows one writer by its virtual readers, and names what it does wrong. */
final class WriterJudge {
  static final List<WriterState> STATES = List.of(WriterState.values());
  private static final List<Transition<WriterState>> TABLE = Tables.SPECIFIED.writer();

  final Tracker<WriterState> tracker;
  final List<Image> images = new ArrayList<>();

  private final Part part;
  private StateSet lastOnWire = StateSet.EMPTY;
  private StateSet lastRead = StateSet.EMPTY;
  private StateSet everRead = StateSet.EMPTY;

  WriterJudge(Part part, List<Image> watched, Assumptions assumptions) {
    this.part = part;
    this.images.addAll(watched);
    this.tracker =
        new Tracker<>(
            new Rules<>(TABLE, OptionalInt.empty(), assumptions.unprompted()), STATES, assumptions);
    look();
  }

  void endCycle(boolean surely) {
    look();
    boolean mayProduce = tracker.endCycle(surely).meets(senders(Output.DATA));
    images.forEach(image -> image.writerMayProduce(mayProduce));
  }

  StateSet possible() {
    look();
    return tracker.possible();
  }

  boolean mayHaveBeenIdle(int cyclesBack) {
    return tracker.possibleWithin(cyclesBack).meets(senders(Output.SILENT));
  }

  Optional<Violation> sent(Output output) {
    StateSet legal = possible();
    StateSet shown = senders(output);
    Optional<Violation> violation = Optional.empty();
    if (!legal.meets(shown)) {
      if (output == Output.SILENT && !lastOnWire.meets(shown)) {
        violation =
            violation(Requirement.MON_EVERY_CYCLE, output.displayName(), legal, Optional.empty());
      } else if (output == Output.DATA
          && !lastOnWire.meets(shown)
          && !legal.has(CREATING)
          && !legal.has(ERROR)) {
        violation =
            violation(Requirement.MON_VALID_BIT, output.displayName(), legal, Optional.empty());
      } else {
        violation = blame(output.displayName(), lastOnWire, legal, shown);
      }
    }
    lastOnWire = tracker.show(shown);
    return violation;
  }

  Optional<Violation> read(WriterState state, int cyclesOld) {
    look();
    StateSet legal = tracker.possibleWithin(cyclesOld);
    StateSet shown = StateSet.of(state);
    Optional<Violation> violation =
        legal.has(state) ? Optional.empty() : blame(state.displayName(), lastRead, legal, shown);
    tracker.credit(shown);
    lastRead = shown;
    everRead = everRead.or(shown);
    return violation;
  }

  /** The wire does not tell the two producing states apart, so only a server can vouch for them. */
  List<Transition<WriterState>> covered() {
    return tracker.covered().stream()
        .filter(
            row ->
                row.stays()
                    || !Output.DATA.isLegalIn(row.from())
                    || !Output.DATA.isLegalIn(row.to())
                    || (everRead.has(row.from()) && everRead.has(row.to())))
        .toList();
  }

  private Optional<Violation> blame(
      String observed, StateSet before, StateSet legal, StateSet shown) {
    if (before.has(ERROR)
        && legal.has(ERROR)
        && !legal.meets(StateSet.of(WriterState.PREPARE, CREATING))
        && !before.meets(shown)) {
      return violation(Requirement.MON_WRITER_ERROR_LATCH, observed, legal, Optional.empty());
    }
    Blame<WriterState> blame =
        Blame.find(TABLE, tracker, before, legal, shown)
            .orElseGet(() -> Blame.wayInto(TABLE, shown));
    Requirement requirement = blame.row().basis().requirement().orElseThrow();
    if (wouldExplain(blame, Image::foreign)) {
      requirement = Requirement.MON_FOREIGN_STATUS;
    } else if (wouldExplain(blame, Image::repeated)) {
      requirement = Requirement.MON_REPEATED_NUMBER;
    }
    return violation(requirement, observed, legal, Optional.of(blame.row()));
  }

  /** Whether the writer would have been right, had it been meant to heed what it had to ignore. */
  private boolean wouldExplain(Blame<WriterState> blame, Function<Image, StateSet> ignored) {
    Conditions guard = blame.row().guard().with(Condition.APPLICATION_READY, false);
    Function<Function<Image, StateSet>, Boolean> explains =
        values -> mixes(values).stream().anyMatch(mix -> mix.satisfy(guard));
    return !blame.missed()
        && !explains.apply(Image::recent)
        && explains.apply(image -> image.recent().or(ignored.apply(image)));
  }

  private Optional<Violation> violation(
      Requirement requirement, String observed, StateSet legal, Optional<Row> row) {
    return Optional.of(
        new Violation(part, requirement, observed, List.copyOf(legal.among(STATES)), row));
  }

  private void look() {
    List<Conditions> mixes = new ArrayList<>(mixes(Image::recent));
    if (images.stream().anyMatch(Image::mayBeCleared)) {
      mixes.add(mixes.get(0).with(Condition.ALL_READY, false));
    }
    if (images.stream().noneMatch(Image::mayHaveFallenBack)) {
      mixes.replaceAll(mix -> mix.with(Condition.ANY_FALLEN_BACK, false));
    }
    tracker.watch(mixes);
  }

  /** Every mix of conditions that the virtual readers can meet with these values. */
  private List<Conditions> mixes(Function<Image, StateSet> values) {
    Set<Conditions> mixes = Set.of(Conditions.NOBODY_WATCHED);
    for (Image image : images) {
      StateSet possible = values.apply(image);
      Set<Conditions> next = new LinkedHashSet<>();
      for (ReaderState state : ReaderJudge.STATES) {
        if (possible.has(state)) {
          mixes.forEach(mix -> next.add(mix.watching(state)));
        }
      }
      mixes = next;
    }
    return List.copyOf(mixes);
  }

  private static StateSet senders(Output output) {
    StateSet senders = StateSet.EMPTY;
    for (WriterState state : STATES) {
      if (output.isLegalIn(state)) {
        senders = senders.or(StateSet.of(state));
      }
    }
    return senders;
  }
}
