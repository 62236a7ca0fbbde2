package org.uadpspec.spec.monitoring.oracle;

import static org.uadpspec.spec.monitoring.ReaderState.ERROR;
import static org.uadpspec.spec.monitoring.ReaderState.WARNING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.table.Tables;
import org.uadpspec.spec.monitoring.table.Transition;

/** Follows one reader, feeds its virtual readers, and names what it does wrong. */
final class ReaderJudge {
  static final List<ReaderState> STATES = List.of(ReaderState.values());
  private static final List<Transition<ReaderState>> TABLE = Tables.SPECIFIED.reader();

  final Tracker<ReaderState> tracker;
  final List<Image> images = new ArrayList<>();

  private final Part part;
  private final int memory;
  private StateSet lastSeen = StateSet.EMPTY;
  private boolean receivingNow;
  private int seenReceiving;
  private int repeatRemembered;
  private boolean lastInvalid;

  ReaderJudge(Part part, Setup.Reader reader, Assumptions assumptions) {
    this.part = part;
    this.memory = assumptions.lag() + 2;
    this.tracker =
        new Tracker<>(
            new Rules<>(TABLE, reader.toleratedLosses(), assumptions.unprompted()),
            STATES,
            assumptions);
  }

  void message(Incoming message, Arrival arrival) {
    if (message.fresh()) {
      tracker.message(message.valid(), arrival);
      lastInvalid = !message.valid();
    } else {
      repeatRemembered = memory;
    }
    for (Image image : images) {
      image.message(message, arrival);
    }
  }

  void command(Event command, int extraCycles) {
    StateSet now = tracker.possible();
    // Only Start and Operational are sure to be void: a loss or a message may yet enable the
    // others.
    boolean startsOnly = command == Event.START || command == Event.OPERATIONAL;
    if (!startsOnly || now.meets(StateSet.of(ReaderState.INIT, ReaderState.PREPARE))) {
      images.forEach(image -> image.readerCommand(extraCycles));
    }
    tracker.command(command, extraCycles);
  }

  void endCycle(boolean surely) {
    StateSet passed = tracker.endCycle(surely);
    if (!surely) {
      images.forEach(image -> image.perhapsEndCycle(passed));
      return;
    }
    seenReceiving = receivingNow ? Math.min(seenReceiving + 1, History.LENGTH) : 0;
    receivingNow = false;
    repeatRemembered = Math.max(0, repeatRemembered - 1);
    for (Image image : images) {
      image.endCycle(passed, seenReceiving);
    }
  }

  Optional<Violation> reported(ReaderState state) {
    Optional<Violation> violation = judge(state, tracker.possible());
    lastSeen = tracker.show(StateSet.of(state));
    receivingNow = state.expectsMessages() && state != WARNING;
    return violation;
  }

  Optional<Violation> read(ReaderState state, int cyclesOld) {
    Optional<Violation> violation = judge(state, tracker.possibleWithin(cyclesOld));
    lastSeen = StateSet.of(state);
    tracker.credit(lastSeen);
    return violation;
  }

  private Optional<Violation> judge(ReaderState state, StateSet legal) {
    if (legal.has(state)) {
      return Optional.empty();
    }
    if (lastSeen.has(ERROR)
        && legal.has(ERROR)
        && !legal.meets(StateSet.of(ReaderState.PREPARE, ReaderState.INIT))) {
      return Optional.of(
          new Violation(
              part,
              Requirement.MON_READER_ERROR_LATCH,
              state.displayName(),
              List.copyOf(legal.among(STATES)),
              Optional.empty()));
    }
    StateSet shown = StateSet.of(state);
    Blame<ReaderState> blame =
        Blame.find(TABLE, tracker, lastSeen, legal, shown)
            .orElseGet(() -> Blame.wayInto(TABLE, shown));
    return Optional.of(
        new Violation(
            part,
            requirement(blame, state, legal),
            state.displayName(),
            List.copyOf(legal.among(STATES)),
            Optional.of(blame.row())));
  }

  private Requirement requirement(Blame<ReaderState> blame, ReaderState state, StateSet legal) {
    Transition<ReaderState> row = blame.row();
    if (repeatRemembered > 0
        && row.event() == (blame.missed() ? Event.LOST_CYCLE : Event.MESSAGE)) {
      return Requirement.MON_REPEATED_NUMBER;
    }
    if (lastInvalid && state == WARNING && !blame.missed()) {
      return Requirement.MON_INVALID_MESSAGE;
    }
    // That losses end in Error is stated, but how many it takes is ours.
    boolean wrongCount =
        state == ERROR
            ? legal.or(lastSeen).has(WARNING)
            : legal.equals(StateSet.of(ERROR)) && lastSeen.has(WARNING);
    return wrongCount ? Requirement.MON_LOSS_LIMIT : row.basis().requirement().orElseThrow();
  }
}
