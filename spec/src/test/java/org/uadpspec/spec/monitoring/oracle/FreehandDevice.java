package org.uadpspec.spec.monitoring.oracle;

import static org.uadpspec.spec.monitoring.ReaderState.CONSUMING;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING_AND_READY;
import static org.uadpspec.spec.monitoring.ReaderState.WAITING;
import static org.uadpspec.spec.monitoring.ReaderState.WARNING;
import static org.uadpspec.spec.monitoring.WriterState.CREATING;
import static org.uadpspec.spec.monitoring.WriterState.PRODUCING;
import static org.uadpspec.spec.monitoring.WriterState.PRODUCING_WITH_WARNING;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.WriterState;

/**
 * The extension coded without the tables, in a random mix of the ways an implementer might take.
 */
final class FreehandDevice implements Device {
  private enum Habit {
    CREATING_FAILS,
    FALLBACK_FAILS,
    STOPPED_PEER_FAILS,
    SILENT_IN_ERROR,
    SILENT_OTHERWISE,
    STOP_IS_FINAL,
    IMAGE_OVERWRITTEN,
    IMAGE_OVERLAID,
    INVALID_STAYS,
    CONSUMING_IGNORES_STOP,
    ONLY_CONSUMING_CLEARS,
    MANY_STEPS,
    ACTS_ON_ARRIVAL,
    READS_LAST_MESSAGE_ONLY,
    QUEUES_COMMANDS,
    READINESS_BEFORE_LOSS,
    RECOVERS_STEPWISE,
    MESSAGE_BEATS_ERROR,
    WARNING_BEFORE_ERROR,
    RESET_CLEARS_IMAGES,
    RESET_KEEPS_COUNT,
    IDLE_READER_PASSES_STATUS
  }

  private enum Stage {
    READ,
    WRITE,
    PUBLISH
  }

  private final class Reader {
    final Deque<Event> commands = new ArrayDeque<>();
    final List<Incoming> inbox = new ArrayList<>();
    ReaderState state = ReaderState.INIT;
    ReaderState image = ReaderState.INIT;
    boolean heard;
    boolean valid;
    int lost;

    void take(Incoming message) {
      heard = true;
      valid = message.valid();
      if (has(Habit.IDLE_READER_PASSES_STATUS) || state.expectsMessages()) {
        message.statuses().stream()
            .filter(status -> status.writers().contains(0))
            .findFirst()
            .ifPresent(status -> image = status.state());
      }
    }

    void cycle() {
      boolean busy = commands.stream().map(this::obey).toList().contains(true);
      commands.clear();
      inbox.forEach(this::take);
      inbox.clear();
      if (!heard && state.expectsMessages()) {
        lost++;
      }
      if (has(Habit.MANY_STEPS) || !busy) {
        settle();
      }
      if (heard && !has(Habit.ONLY_CONSUMING_CLEARS)) {
        lost = 0;
      }
      if (has(Habit.IMAGE_OVERWRITTEN) && stale()) {
        image = state;
      }
      heard = false;
    }

    void settle() {
      for (int steps = has(Habit.MANY_STEPS) ? 4 : 1; steps > 0; steps--) {
        ReaderState next = heard ? afterMessage() : afterLoss();
        if (next == CONSUMING) {
          lost = 0;
        }
        state = next;
      }
    }

    ReaderState afterMessage() {
      return switch (state) {
        case WAITING -> RECEIVING;
        case RECEIVING -> ready ? RECEIVING_AND_READY : RECEIVING;
        case RECEIVING_AND_READY -> valid ? CONSUMING : state;
        case CONSUMING -> valid || has(Habit.INVALID_STAYS) ? state : RECEIVING_AND_READY;
        case WARNING -> {
          if (lost > tolerated && !has(Habit.MESSAGE_BEATS_ERROR)) {
            yield ReaderState.ERROR;
          }
          if (!ready || has(Habit.RECOVERS_STEPWISE)) {
            yield RECEIVING;
          }
          yield valid ? CONSUMING : RECEIVING_AND_READY;
        }
        default -> state;
      };
    }

    ReaderState afterLoss() {
      return switch (state) {
        case RECEIVING -> ready && has(Habit.READINESS_BEFORE_LOSS) ? RECEIVING_AND_READY : WARNING;
        case RECEIVING_AND_READY, CONSUMING -> WARNING;
        case WARNING -> lost > tolerated ? ReaderState.ERROR : state;
        default -> state;
      };
    }

    boolean obey(Event command) {
      ReaderState before = state;
      boolean stoppable =
          (state == WAITING || state.expectsMessages())
              && !(state == CONSUMING && has(Habit.CONSUMING_IGNORES_STOP));
      state =
          switch (command) {
            case OPERATIONAL -> state == ReaderState.INIT ? ReaderState.PREPARE : state;
            case START -> state == ReaderState.PREPARE ? WAITING : state;
            case RESET -> state == ReaderState.ERROR ? ReaderState.PREPARE : state;
            case STOP -> stoppable ? ReaderState.STOPPED : state;
            case LEAVE_STOPPED ->
                state == ReaderState.STOPPED && !has(Habit.STOP_IS_FINAL)
                    ? ReaderState.PREPARE
                    : state;
            default -> ReaderState.INIT;
          };
      if (state != before && !has(Habit.RESET_KEEPS_COUNT)) {
        lost = 0;
      }
      return state != before;
    }

    boolean stale() {
      return state == WARNING || state == ReaderState.ERROR;
    }

    ReaderState seenByWriter() {
      return has(Habit.IMAGE_OVERLAID) && stale() ? state : image;
    }
  }

  private final Set<Habit> habits = EnumSet.noneOf(Habit.class);
  private final List<Stage> order = new ArrayList<>(List.of(Stage.values()));
  private final List<Reader> readers = new ArrayList<>();
  private final Deque<Event> writerCommands = new ArrayDeque<>();
  private final int tolerated;
  private WriterState writer = WriterState.INIT;
  private boolean ready;

  FreehandDevice(int peers, int tolerated, Random random) {
    this.tolerated = tolerated;
    for (Habit habit : Habit.values()) {
      if (random.nextBoolean()) {
        habits.add(habit);
      }
    }
    Collections.shuffle(order, random);
    for (int i = 0; i < peers; i++) {
      readers.add(new Reader());
    }
  }

  @Override
  public void receive(int index, Incoming message) {
    Reader reader = readers.get(index);
    if (!message.fresh()) {
      return;
    }
    if (has(Habit.ACTS_ON_ARRIVAL)) {
      reader.take(message);
      reader.settle();
      settleWriter();
      return;
    }
    if (has(Habit.READS_LAST_MESSAGE_ONLY)) {
      reader.inbox.clear();
    }
    reader.inbox.add(message);
  }

  @Override
  public void command(Part part, Event command) {
    if (has(Habit.QUEUES_COMMANDS)) {
      (part.isReader() ? readers.get(part.index()).commands : writerCommands).add(command);
    } else if (part.isReader()) {
      readers.get(part.index()).obey(command);
    } else {
      obey(command);
    }
  }

  @Override
  public void ready(boolean ready) {
    this.ready = ready;
  }

  @Override
  public Published cycle() {
    Published published = null;
    for (Stage stage : order) {
      switch (stage) {
        case READ -> readers.forEach(Reader::cycle);
        case WRITE -> {
          boolean busy = writerCommands.stream().map(this::obey).toList().contains(true);
          writerCommands.clear();
          if (has(Habit.MANY_STEPS) || !busy) {
            settleWriter();
          }
        }
        case PUBLISH ->
            published =
                new Published(output(), readers.stream().map(reader -> reader.state).toList());
      }
    }
    return published;
  }

  private Output output() {
    if (writer == PRODUCING || writer == PRODUCING_WITH_WARNING) {
      return Output.DATA;
    }
    boolean silent =
        writer != CREATING
            && has(writer == WriterState.ERROR ? Habit.SILENT_IN_ERROR : Habit.SILENT_OTHERWISE);
    return silent ? Output.SILENT : Output.STATUS_ONLY;
  }

  private void settleWriter() {
    List<Integer> images = readers.stream().map(reader -> reader.seenByWriter().code()).toList();
    boolean fails =
        images.contains(7)
            || (has(Habit.FALLBACK_FAILS) && Collections.min(images) < 4)
            || (has(Habit.STOPPED_PEER_FAILS) && images.contains(8));
    for (int steps = has(Habit.MANY_STEPS) ? 2 : 1; steps > 0; steps--) {
      if (writer == CREATING && ready && images.stream().allMatch(image -> image == 4)) {
        writer = PRODUCING;
      } else if (writer == CREATING && images.contains(7) && has(Habit.CREATING_FAILS)) {
        writer = WriterState.ERROR;
      } else if (writer == PRODUCING
          && images.contains(6)
          && (!fails || has(Habit.WARNING_BEFORE_ERROR))) {
        writer = PRODUCING_WITH_WARNING;
      } else if (output() == Output.DATA && fails) {
        writer = WriterState.ERROR;
      } else if (writer == PRODUCING_WITH_WARNING
          && images.stream().allMatch(image -> image == 5)) {
        writer = PRODUCING;
      }
    }
  }

  private boolean obey(Event command) {
    WriterState before = writer;
    writer =
        switch (command) {
          case OPERATIONAL -> writer == WriterState.INIT ? WriterState.PREPARE : writer;
          case START -> writer == WriterState.PREPARE ? CREATING : writer;
          case RESET -> writer == WriterState.ERROR ? WriterState.PREPARE : writer;
          case STOP -> writer == CREATING || output() == Output.DATA ? WriterState.STOPPED : writer;
          case LEAVE_STOPPED ->
              writer == WriterState.STOPPED && !has(Habit.STOP_IS_FINAL)
                  ? WriterState.PREPARE
                  : writer;
          default -> WriterState.INIT;
        };
    if (writer != before && writer == WriterState.PREPARE && has(Habit.RESET_CLEARS_IMAGES)) {
      readers.forEach(reader -> reader.image = ReaderState.INIT);
    }
    return writer != before;
  }

  private boolean has(Habit habit) {
    return habits.contains(habit);
  }

  @Override
  public ReaderState reader(int index) {
    return readers.get(index).state;
  }

  @Override
  public ReaderState virtualReader(int index) {
    return readers.get(index).seenByWriter();
  }

  @Override
  public WriterState writer() {
    return writer;
  }

  @Override
  public String toString() {
    return order + " " + habits;
  }
}
