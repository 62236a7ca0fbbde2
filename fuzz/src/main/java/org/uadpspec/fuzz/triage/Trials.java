package org.uadpspec.fuzz.triage;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.session.Session;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.wire.framing.Datagram;

/** Experiments on the device. It is restarted only when one has broken it, or must be fresh. */
public final class Trials {
  private static final int SLICES = 16;

  /** A symptom, and the inputs from {@code from} up to {@code to} after which it showed. */
  record Hit(Symptom symptom, int from, int to) {}

  private final Session session;
  private boolean broken;
  private boolean used = true;
  private boolean cold;
  private boolean dwelling;
  private long linger;

  public Trials(Session session) {
    this.session = session;
  }

  /** Restarts the device; {@code greet} has its readers take a good message. */
  public void restart(boolean greet) {
    // A second try, since a port or a lock may outlast its process by a moment.
    if (!session.renew(greet)
        && !(session.bench().control().canRestart() && session.renew(greet))) {
      throw new DeviceLost();
    }
    broken = false;
    used = !greet;
  }

  /**
   * Begins on a device that has just shown a symptom; {@code unopened} if before any good message.
   */
  void begin(boolean unopened) {
    broken = true;
    cold = unopened;
    dwelling = false;
    linger = 0;
  }

  /** Whether trials leave each input's value in place until the device has published it. */
  void dwell(boolean on) {
    dwelling = on;
  }

  /** From now on each trial waits this long for a symptom that comes late. */
  void linger(long nanos) {
    linger = nanos;
  }

  /** Leaves the device working. */
  void end() {
    session.setPatience(1);
    if (broken || cold) {
      restart(true);
    }
  }

  /** Sends the inputs in slices with a check after each, and tells which slice broke the device. */
  @Nullable Hit locate(List<Input> inputs) {
    return afresh(() -> slices(inputs));
  }

  /** The same as {@link #onFresh}, with no restart for inputs that do no harm. */
  @Nullable Symptom test(List<Input> inputs) {
    return afresh(() -> attempt(inputs));
  }

  /** What earlier trials left in the device may have helped, so a hit is tried again afresh. */
  private <T> @Nullable T afresh(Supplier<@Nullable T> trial) {
    prepare(false);
    boolean fresh = cold || !used;
    T hit = trial.get();
    if (hit == null || fresh) {
      return hit;
    }
    prepare(true);
    return trial.get();
  }

  private @Nullable Hit slices(List<Input> inputs) {
    int step = cold ? inputs.size() : (inputs.size() + SLICES - 1) / SLICES;
    for (int from = 0; from < inputs.size(); from += step) {
      int to = Math.min(inputs.size(), from + step);
      Symptom symptom = attempt(inputs.subList(from, to));
      if (broken) {
        return symptom == null ? null : new Hit(symptom, from, to);
      }
    }
    return null;
  }

  /** What the inputs do to a device that has just started. */
  @Nullable Symptom onFresh(List<Input> inputs) {
    prepare(true);
    return attempt(inputs);
  }

  /** What they do to the device as earlier trials have left it, which saves a restart. */
  @Nullable Symptom onAny(List<Input> inputs) {
    prepare(false);
    return attempt(inputs);
  }

  /** The same, with every message that went out from the start of the device on. */
  @Nullable Symptom taped(List<Input> inputs, List<Datagram> tape) {
    prepare(true);
    session.tapeTo(tape);
    try {
      return attempt(inputs);
    } finally {
      session.tapeTo(null);
    }
  }

  /** Sends just these messages to a device that has had none, as a replay of them would. */
  @Nullable Symptom asReplay(List<Input> inputs, Symptom.Kind expected, List<Datagram> tape) {
    restart(false);
    broken = true;
    session.tapeTo(tape);
    inputs.forEach(session::sendBare);
    session.tapeTo(null);
    return unexcused(expected == Symptom.Kind.DEAF ? session.check() : session.observe(linger));
  }

  private void prepare(boolean fresh) {
    if (broken || cold || (fresh && used)) {
      restart(!cold);
    }
  }

  private @Nullable Symptom attempt(List<Input> inputs) {
    used = true;
    for (Input input : inputs) {
      if (!session.send(input, session.number(input)) || (dwelling && !session.dwell())) {
        break;
      }
    }
    Symptom symptom = session.check();
    if (symptom == null && linger > 0) {
      session.listen(linger, true);
      symptom = session.check();
    }
    broken = symptom != null;
    return unexcused(symptom);
  }

  private @Nullable Symptom unexcused(@Nullable Symptom symptom) {
    return symptom == null || session.excuses(symptom) ? null : symptom;
  }
}
