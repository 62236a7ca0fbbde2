package org.uadpspec.conformance.timing;

import static org.uadpspec.conformance.profile.Durations.MICROSECOND;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.ClockTicks;
import org.uadpspec.conformance.traffic.DeviceTraffic;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.traffic.UadpFinder;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.conformance.witness.Witness;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.value.Value;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.framing.Datagram;

/** Measures the timing in a capture. */
public final class CaptureTiming {
  /** A value that the device's peer has sent, and whose echo is awaited. */
  private record Awaited(String value, long time, int frameSize) {}

  /** Matches the values that the peer sends to one reader with their echoes. */
  private static final class Echoes {
    private static final int MOST_AWAITED = 64;

    private final DataSetReader reader;
    private final Testimony testimony = new Testimony();
    private final List<Witness> witnesses;
    private final Deque<Awaited> awaited = new ArrayDeque<>();
    private final int field;
    private @Nullable String lastSent;

    Echoes(Profile profile, DataSetReader reader) {
      this.reader = reader;
      this.witnesses = Witness.of(profile, reader, testimony);
      this.field = reader.witnesses().echoes().get(0).field();
    }

    void sent(Message message) {
      if (!reader.publisherId().equals(message.header().publisherId())) {
        return;
      }
      for (DataSetMessage own : message.dataSetMessages()) {
        Value value =
            own.dataSetWriterId() == reader.writer().dataSetWriterId() ? own.field(field) : null;
        String text = value == null ? null : Testimony.canonical(ValueText.of(value));
        if (text != null && !text.equals(lastSent)) {
          // The first value may have been sent before the capture began.
          if (lastSent != null) {
            awaited.addLast(
                new Awaited(text, message.datagram().time(), FrameSizes.of(message.datagram())));
          }
          if (awaited.size() > MOST_AWAITED) {
            awaited.removeFirst();
          }
          lastSent = text;
        }
      }
    }

    void published(Message message, RoundTrips trips) {
      Testimony.Sighting before = testimony.latest(field);
      witnesses.forEach(witness -> witness.heard(message));
      Testimony.Sighting shown = testimony.latest(field);
      if (shown != null
          && (before == null || !before.value().equals(shown.value()))
          && awaited.stream().anyMatch(sent -> sent.value().equals(shown.value()))) {
        Awaited sent;
        do {
          sent = awaited.removeFirst();
        } while (!sent.value().equals(shown.value()));
        trips.add(reader.name(), sent.frameSize(), sent.time(), shown);
      }
    }
  }

  private CaptureTiming() {}

  /** Reads the capture until it ends, or until {@code stop}. */
  public static Report run(
      CapturedDatagrams capture,
      String name,
      Profile profile,
      TimingOptions options,
      BooleanSupplier stop) {
    Meter meter = new Meter(profile, options.csv());
    List<Echoes> echoes =
        profile.readers().stream()
            .filter(reader -> !reader.witnesses().echoes().isEmpty())
            .map(reader -> new Echoes(profile, reader))
            .toList();
    DeviceTraffic device =
        new DeviceTraffic(
            profile,
            message -> {
              meter.accept(message);
              echoes.forEach(echo -> echo.published(message, meter.roundTrips()));
            });
    UadpFinder finder =
        new UadpFinder(
            profile,
            message -> {
              echoes.forEach(echo -> echo.sent(message));
              device.accept(message);
            });
    long resolution = MICROSECOND;
    ClockTicks ticks = new ClockTicks();
    long lastTime = Datagram.NO_TIME;
    for (Datagram datagram = capture.next();
        datagram != null && !stop.getAsBoolean();
        datagram = capture.next()) {
      while (datagram.hasTime() && datagram.time() % resolution != 0) {
        resolution /= 10;
      }
      if (lastTime != Datagram.NO_TIME && datagram.time() >= lastTime) {
        ticks.add(datagram.time() - lastTime);
      }
      lastTime = datagram.time();
      finder.accept(datagram);
    }
    long floor = Math.max(options.noiseFloor(), Math.max(resolution, ticks.tick()));
    Findings findings = new Findings(profile.edition());
    String obstacle =
        meter.judge(
            new Noise("the capture", floor, new Histogram(3), capture.droppedByCapture()),
            options.classes(),
            findings);
    if (options.noiseFloor() == 0) {
      findings.note(
          "That floor is only the capture's resolution; --noise-floor states the capturing machine's.");
    }
    capture.notes().forEach(findings::note);
    return findings.report(
        profile.name(),
        name,
        meter.counts(capture.frames()),
        findings.resultsOf("timing", options.selection()),
        obstacle);
  }
}
