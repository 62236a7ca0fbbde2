package org.uadpspec.spec.monitoring.oracle;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.WriterState;
import org.uadpspec.spec.monitoring.table.Transition;

/**
 * Tracks every state that one device may legally be in, and objects only when none is left.
 *
 * <p>Tell it what happens in order of time. For each cycle of the device that is: the messages and
 * commands that it was given, {@link #cycle()}, and then what it published. The device may act on a
 * message at once or at the end of the cycle, before or after it publishes, and may decide each
 * open point anew every time. After a violation the oracle carries on from what it was shown.
 */
public final class Oracle {
  private final Setup setup;
  private final List<ReaderJudge> readers = new ArrayList<>();
  private final List<WriterJudge> writers = new ArrayList<>();

  /** An oracle that knows nothing yet about the readiness of any application. */
  public Oracle(Setup setup, Assumptions assumptions) {
    this.setup = setup;
    for (Setup.Reader reader : setup.readers()) {
      readers.add(new ReaderJudge(Part.reader(readers.size()), reader, assumptions));
    }
    for (Setup.Writer writer : setup.writers()) {
      List<Image> images = new ArrayList<>();
      for (int reader : writer.watches()) {
        Image image = new Image(writers.size(), assumptions);
        readers.get(reader).images.add(image);
        images.add(image);
      }
      writers.add(new WriterJudge(Part.writer(writers.size()), images, assumptions));
    }
  }

  /**
   * A message of its writer was sent to a reader. Give one that is close to the end of a cycle, on
   * either side, before that {@link #cycle()} and as {@link Arrival#THIS_CYCLE_OR_NEXT}. Give one
   * whose number the device may or may not hold to be new as fresh and {@link Arrival#MAYBE_LOST}.
   */
  public void message(int reader, Incoming message, Arrival arrival) {
    readers.get(reader).message(message, arrival);
  }

  /**
   * A method was called. It takes effect in this cycle or the next, if the state has a row for it.
   */
  public void command(Part part, Event command) {
    command(part, command, 0);
  }

  /** A method call began, and took so many cycles to return. */
  public void command(Part part, Event command, int cyclesToReturn) {
    if (!command.isCommand() || cyclesToReturn < 0) {
      throw new IllegalArgumentException(
          "no command: " + command + " over " + cyclesToReturn + " cycles");
    }
    if (part.isReader()) {
      readers.get(part.index()).command(command, cyclesToReturn);
    } else {
      tracker(part).command(command, cyclesToReturn);
      writers.get(part.index()).images.forEach(image -> image.writerCommand(cyclesToReturn));
    }
  }

  /** From now on this is known about the application of every part. */
  public void application(Readiness readiness) {
    setup.parts().forEach(part -> application(part, readiness));
  }

  public void application(Part part, Readiness readiness) {
    tracker(part).application(readiness);
  }

  /** A cycle ended for every part. */
  public void cycle() {
    cycles(1, 1);
  }

  /** Some number of cycles ended for every part, with no message between them. */
  public void cycles(int atLeast, int atMost) {
    if (atLeast < 0 || atMost < atLeast) {
      throw new IllegalArgumentException("no range of cycles: " + atLeast + " to " + atMost);
    }
    for (int i = 0; i < atMost; i++) {
      for (ReaderJudge reader : readers) {
        reader.endCycle(i < atLeast);
      }
      for (WriterJudge writer : writers) {
        writer.endCycle(i < atLeast);
      }
    }
  }

  /** A cycle ended for one part, surely or perhaps. For devices whose parts differ in interval. */
  public void cycle(Part part, boolean surely) {
    if (part.isReader()) {
      readers.get(part.index()).endCycle(surely);
    } else {
      writers.get(part.index()).endCycle(surely);
    }
  }

  /** A writer published, or surely did not. If its message may have been lost, say nothing. */
  public Optional<Violation> sent(int writer, Output output) {
    return writers.get(writer).sent(output);
  }

  /** A published status block gave this state for a reader. */
  public Optional<Violation> reported(int reader, ReaderState state) {
    return readers.get(reader).reported(state);
  }

  /**
   * The device's server gave this state for a reader. Give it after the next {@link #cycle()}, with
   * the number of cycles since the request, and more if the server's values trail.
   */
  public Optional<Violation> readReader(int reader, ReaderState state, int cyclesOld) {
    return readers.get(reader).read(state, cyclesOld);
  }

  /** As {@link #readReader}, for a writer. */
  public Optional<Violation> readWriter(int writer, WriterState state, int cyclesOld) {
    return writers.get(writer).read(state, cyclesOld);
  }

  /** As {@link #readReader}, for the virtual reader of this writer that this reader feeds. */
  public Optional<Violation> readVirtualReader(
      int writer, int reader, ReaderState state, int cyclesOld) {
    Image image =
        writers.get(writer).images.get(setup.writers().get(writer).watches().indexOf(reader));
    StateSet legal = image.readable(cyclesOld + 1);
    if (writers.get(writer).mayHaveBeenIdle(cyclesOld)) {
      // Nothing says whether an idle writer keeps its virtual readers up to date.
      return Optional.empty();
    }
    if (legal.has(state)) {
      return Optional.empty();
    }
    Requirement requirement = Requirement.MON_VIRTUAL_READER;
    if (image.foreign().has(state)) {
      requirement = Requirement.MON_FOREIGN_STATUS;
    } else if (image.repeated().has(state)) {
      requirement = Requirement.MON_REPEATED_NUMBER;
    }
    String observed = state.displayName() + " for the virtual reader fed by reader " + reader;
    return Optional.of(
        new Violation(
            Part.writer(writer),
            requirement,
            observed,
            List.copyOf(legal.among(ReaderJudge.STATES)),
            Optional.empty()));
  }

  /** The states that a reader may be in now. */
  public List<ReaderState> readerStates(int reader) {
    return readers.get(reader).tracker.possible().among(ReaderJudge.STATES);
  }

  /** The rows that some part has surely taken: every explanation of an observation used them. */
  public Set<Transition<?>> covered() {
    Set<Transition<?>> covered = new LinkedHashSet<>();
    writers.forEach(writer -> covered.addAll(writer.covered()));
    readers.forEach(reader -> covered.addAll(reader.tracker.covered()));
    return covered;
  }

  private Tracker<?> tracker(Part part) {
    return part.isReader() ? readers.get(part.index()).tracker : writers.get(part.index()).tracker;
  }
}
