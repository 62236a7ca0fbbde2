package org.uadpspec.fuzz.campaign;

import java.util.ArrayList;
import java.util.List;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.verdict.Exhibit;
import org.uadpspec.fuzz.search.Strategy;
import org.uadpspec.fuzz.session.Session;

/** The figures of a campaign. */
final class Tally {
  long start;
  long inputs;
  long avoided;
  long repeats;
  long excused;

  /** When the symptom of the first finding showed, from the start; 0 until then. */
  long firstFinding;

  String line(Session session, Strategy strategy, Ledger ledger) {
    return "%ds: %d inputs, sweep %.0f%%, %d findings"
        .formatted(
            (session.now() - start) / Durations.SECOND,
            inputs,
            100 * strategy.swept(),
            ledger.found());
  }

  Exhibit table(Session session, Strategy strategy, Ledger ledger) {
    long time = start == 0 ? 0 : session.now() - start;
    List<Exhibit.Measurement> rows = new ArrayList<>();
    rows.add(Exhibit.Measurement.time("time", time));
    rows.add(Exhibit.Measurement.count("inputs", inputs));
    rows.add(Exhibit.Measurement.count("messages", session.messagesSent()));
    rows.add(
        new Exhibit.Measurement(
            "input rate",
            time == 0 ? 0 : (double) inputs * Durations.SECOND / (double) time,
            Exhibit.Unit.PER_SECOND));
    rows.add(new Exhibit.Measurement("sweep done", 100 * strategy.swept(), Exhibit.Unit.PERCENT));
    rows.add(Exhibit.Measurement.count("findings", ledger.found()));
    if (firstFinding > 0) {
      rows.add(Exhibit.Measurement.time("first finding after", firstFinding));
    }
    rows.add(Exhibit.Measurement.count("known faults hit again", repeats));
    rows.add(Exhibit.Measurement.count("inputs avoided", avoided));
    rows.add(Exhibit.Measurement.count("symptoms not reproduced", ledger.unconfirmed()));
    rows.add(Exhibit.Measurement.count("symptoms excused", excused));
    return new Exhibit.Table("Fuzzing", rows);
  }
}
