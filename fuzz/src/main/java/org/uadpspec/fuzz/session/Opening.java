package org.uadpspec.fuzz.session;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Diagnosis;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.ProfileException;

/** The known-good exchange that comes before any fuzzing. */
final class Opening {
  /** Enough of its messages for the rules to show what it does wrong by itself. */
  private static final int CYCLES = 5;

  private static final long LONGEST_LISTENING = 3 * Durations.SECOND;

  private Opening() {}

  /** Null if the device answers in some way that would show a fault; else why it does not. */
  static @Nullable String obstacle(Bench bench, Pulse pulse, Runnable absorb) {
    String failed = "Nothing was fuzzed: the known-good exchange did not hold";
    String serverTrouble = bench.device().awaitServer();
    if (serverTrouble != null) {
      return failed + ", as " + serverTrouble + ".";
    }
    boolean marked = false;
    for (Subscriber reader : bench.subscribers()) {
      if (reader.showsValues() && !reader.contact().establish()) {
        return failed + ".\n" + Diagnosis.ofReader(reader);
      }
      marked |= reader.showsValues();
    }
    if (pulse.isSteady()) {
      long limit = bench.profile().control().startupTime() + 2 * pulse.cycle();
      bench.awaitFeeding(
          () -> bench.watch().hasHeardDevice() || bench.control().exit() != null, limit, null);
      if (!bench.watch().hasHeardDevice()) {
        return Diagnosis.ofPublisher(bench);
      }
      bench.awaitFeeding(
          () -> {
            absorb.run();
            return pulse.heard() >= CYCLES || bench.control().exit() != null;
          },
          Math.max(LONGEST_LISTENING, 2 * pulse.cycle()),
          null);
    } else if (!marked && !bench.control().launches()) {
      throw new ProfileException(
          "fuzz could see no fault of this device; it needs control.launch, a witness that shows a value, or a writer with a publishingInterval");
    }
    DeviceControl.Exit exit = bench.control().exit();
    return exit == null ? null : failed + ", as the process ended with " + exit + ".";
  }
}
