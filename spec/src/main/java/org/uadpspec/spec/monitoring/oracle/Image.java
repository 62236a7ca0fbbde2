package org.uadpspec.spec.monitoring.oracle;

import static org.uadpspec.spec.monitoring.ReaderState.ERROR;
import static org.uadpspec.spec.monitoring.ReaderState.INIT;
import static org.uadpspec.spec.monitoring.ReaderState.PREPARE;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING_AND_READY;
import static org.uadpspec.spec.monitoring.ReaderState.STOPPED;
import static org.uadpspec.spec.monitoring.ReaderState.WAITING;
import static org.uadpspec.spec.monitoring.ReaderState.WARNING;

import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.ReaderState;

/**
 * The states that one virtual reader may be in, counted in the cycles of the reader that feeds it.
 *
 * <p>Virtual readers are tracked apart from their readers and from each other. That accepts a
 * little too much just after a change, and keeps the cost linear in the number of peers.
 */
final class Image {
  private static final StateSet ANY = StateSet.of(ReaderState.values());

  /** A reader in one of these states may or may not pass on what it is sent. */
  private static final StateSet UNRELIABLE = StateSet.of(INIT, PREPARE, WAITING, ERROR, STOPPED);

  private static final StateSet FALLEN_BACK =
      StateSet.of(INIT, PREPARE, WAITING, RECEIVING, STOPPED);
  private static final StateSet STALE = StateSet.of(WARNING, ERROR);

  private final int writer;
  private final int lag;
  private final History held = new History();
  private final History cleared = new History();
  private final History reports = new History();
  private final History foreign = new History();
  private final History repeated = new History();

  /** What it may have been when the present cycle began. */
  private StateSet settled;

  /**
   * What the present cycle's messages leave it as, if the reader passes them on; empty if no change
   * is certain.
   */
  private StateSet latest = StateSet.EMPTY;

  private StateSet lingering = StateSet.EMPTY;
  private StateSet reportedNow = StateSet.EMPTY;
  private StateSet foreignNow = StateSet.EMPTY;
  private StateSet repeatedNow = StateSet.EMPTY;
  private boolean silentAboutUs;
  private boolean perhapsLate;
  private boolean surelyToldError;
  private int cyclesOfDoubt;
  private boolean wasReady;
  private boolean fellBack;
  private int reportsUntilRefilled;

  Image(int writer, Assumptions assumptions) {
    this.writer = writer;
    this.lag = assumptions.lag();
    this.settled = assumptions.fromInit() ? StateSet.of(INIT) : ANY;
    this.wasReady = this.fellBack = !assumptions.fromInit();
  }

  void message(Incoming message, Arrival arrival) {
    StateSet own = StateSet.EMPTY;
    for (Incoming.Status status : message.statuses()) {
      if (status.writers().contains(writer)) {
        own = own.or(StateSet.of(status.state()));
      } else {
        foreignNow = foreignNow.or(StateSet.of(status.state()));
      }
    }
    if (!message.fresh()) {
      repeatedNow = repeatedNow.or(own);
      return;
    }
    reportedNow = reportedNow.or(own);
    wasReady |= own.has(RECEIVING_AND_READY);
    fellBack |= wasReady && (own.meets(FALLEN_BACK) || cyclesOfDoubt > 0);
    perhapsLate |= arrival != Arrival.CERTAIN;
    if (own.isEmpty()) {
      // A device that reads only a cycle's last message misses what came before this one.
      silentAboutUs = true;
      latest = StateSet.EMPTY;
    } else if (arrival != Arrival.MAYBE_LOST) {
      latest = own;
    } else if (!latest.isEmpty()) {
      latest = latest.or(own);
    }
  }

  /** A command to the writer may clear the image, which can then only hold back a new start. */
  void writerCommand(int extraCycles) {
    reportsUntilRefilled = Math.max(reportsUntilRefilled, lag + 3 + extraCycles);
  }

  boolean mayBeCleared() {
    return reportsUntilRefilled > 0;
  }

  /** A command to the reader may clear the image too, or overtake a message. */
  void readerCommand(int extraCycles) {
    settled = recent().or(StateSet.of(INIT));
    fellBack |= wasReady;
    cyclesOfDoubt = Math.max(cyclesOfDoubt, lag + 2 + extraCycles);
  }

  /**
   * Ends a cycle of the reader.
   *
   * @param reader the states that it may have passed through
   * @param seenReceiving for how many cycles it has shown that messages reach it
   */
  void endCycle(StateSet reader, int seenReceiving) {
    StateSet before = settled.or(reportedNow);
    reports.add(silentAboutUs ? ANY : reportedNow);
    boolean replaced = !latest.isEmpty() && !reader.meets(UNRELIABLE) && cyclesOfDoubt == 0;
    settled = replaced ? latest : before;
    // Even if any one message may have been lost, a reader that shows no loss has had a recent one.
    StateSet heard = settled.and(reports.last(lag + 4));
    boolean hears = seenReceiving > lag + 2 && cyclesOfDoubt == 0 && !heard.isEmpty();
    if (hears) {
      settled = heard;
    }
    surelyToldError = hears && reports.last(lag + 4).equals(StateSet.of(ERROR));
    settled = settled.or(reader.and(STALE));
    held.add(before.or(settled).or(lingering));
    lingering = perhapsLate ? before : StateSet.EMPTY;
    cleared.add(mayBeCleared() ? StateSet.of(INIT) : StateSet.EMPTY);
    if (mayBeCleared() && (replaced || (hears && !silentAboutUs && !reportedNow.isEmpty()))) {
      reportsUntilRefilled--;
    }
    foreign.add(foreignNow);
    repeated.add(repeatedNow);
    cyclesOfDoubt = Math.max(0, cyclesOfDoubt - 1);
    latest = reportedNow = foreignNow = repeatedNow = StateSet.EMPTY;
    silentAboutUs = perhapsLate = false;
  }

  /** A cycle may have ended, so a Warning or an Error of the reader may have reached the image. */
  void perhapsEndCycle(StateSet reader) {
    settled = settled.or(reader.and(STALE));
  }

  /** What its writer may be seeing now. A reader's passing Warning cannot hide a lasting Error. */
  StateSet recent() {
    StateSet recent = within(1);
    return surelyToldError && recent.equals(STALE) && !reportedNow.has(WARNING)
        ? StateSet.of(ERROR)
        : recent;
  }

  /** What a server may have shown for it in the last so many cycles. */
  StateSet readable(int cyclesBack) {
    return within(cyclesBack)
        .or(cleared.last(cyclesBack + lag))
        .or(mayBeCleared() ? StateSet.of(INIT) : StateSet.EMPTY);
  }

  private StateSet within(int cyclesBack) {
    return held.last(cyclesBack + lag).or(settled).or(reportedNow);
  }

  /**
   * Whether a state below ReceivingAndReady may have come after that state. One that came before it
   * is no reason for a writer to give up, though both may still be recent.
   */
  boolean mayHaveFallenBack() {
    return fellBack;
  }

  /** Notes whether its writer may be producing, which it can only be after ReceivingAndReady. */
  void writerMayProduce(boolean may) {
    if (may) {
      wasReady = true;
    } else if (!recent().has(RECEIVING_AND_READY)) {
      wasReady = fellBack = false;
    }
  }

  /** What it was lately told about other writers. */
  StateSet foreign() {
    return foreign.last(lag + 4).or(foreignNow);
  }

  /** What it was lately told in messages with old numbers. */
  StateSet repeated() {
    return repeated.last(lag + 4).or(repeatedNow);
  }
}
