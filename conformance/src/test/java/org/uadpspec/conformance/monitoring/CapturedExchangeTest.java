package org.uadpspec.conformance.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.monitoring.Plant.MILLISECOND;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.table.Choices;
import org.uadpspec.spec.monitoring.table.Mutation;
import org.uadpspec.spec.monitoring.table.Option;
import org.uadpspec.wire.framing.Datagram;

/** `check` on both ends of a monitored exchange between the devices A, B and C. */
class CapturedExchangeTest {
  private static final Profile B = Plant.profile("one-to-many/b");

  /** A device that falls silent in Error, or changes state each cycle, shows a capture little. */
  private static final Choices TALKATIVE =
      Choices.REFERENCE.with(Option.INVALID_STAYS).with(Option.IMAGE_KEPT);

  /** Start-up with C late, a short loss, a silent A, and a reset of everything. */
  private static List<Datagram> story(Faults ofB, Choices ofOthers) {
    Plant plant = new Plant();
    MonitoringAccess a =
        plant.start(Plant.profile("one-to-many/a"), Faults.of(List.of()).choosing(ofOthers));
    plant.run(500 * MILLISECOND);
    MonitoringAccess b = plant.start(B, ofB);
    plant.run(600 * MILLISECOND);
    MonitoringAccess c =
        plant.start(Plant.profile("one-to-many/c"), Faults.of(List.of()).choosing(ofOthers));
    plant.run(1000 * MILLISECOND);
    for (long cycles : List.of(1L, 12L)) {
      plant.cut(2);
      plant.run(cycles * 50 * MILLISECOND);
      plant.mend();
      plant.run(1000 * MILLISECOND);
    }
    call(a, Part.writer(0), Event.NOT_OPERATIONAL);
    plant.run(1500 * MILLISECOND);
    call(a, Part.writer(0), Event.OPERATIONAL);
    plant.run(500 * MILLISECOND);
    for (MonitoringAccess device : List.of(a, b, c)) {
      call(device, Part.reader(0), Event.RESET);
      call(device, Part.writer(0), Event.RESET);
    }
    call(a, Part.reader(1), Event.RESET);
    plant.run(1000 * MILLISECOND);
    return plant.traffic();
  }

  private static void call(MonitoringAccess device, Part part, Event event) {
    assertThat(device.call(part, event)).isNotCompletedExceptionally();
  }

  @Test
  void noLegalDeviceFailsEvenInALossyCapture() {
    List<Choices> mixes = Choices.all();
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      Choices mix = mixes.get(random.nextInt(mixes.size()));
      double loss = i % 3 * 0.08;
      List<Datagram> traffic =
          story(Faults.of(List.of()).choosing(mix), mixes.get(random.nextInt(mixes.size())))
              .stream()
              .filter(datagram -> random.nextDouble() >= loss)
              .flatMap(
                  datagram ->
                      random.nextInt(10) == 0 ? Stream.of(datagram, datagram) : Stream.of(datagram))
              .toList();

      for (Profile profile : List.of(Profile.NONE, B, Plant.profile("one-to-many/a"))) {
        Findings findings = Plant.check(traffic, profile);
        assertThat(
                Plant.failures(findings).stream()
                    .map(r -> findings.result(r, any -> "").evidence().get(0).toString()))
            .as("run %d, %s", i, mix)
            .isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "w3-without-all-ready, MON_WRITER_PRODUCE",
    "r7-without-valid, MON_READER_CONSUME",
    "r15-to-consuming, MON_READER_ERROR_LATCH",
    "r8-to-waiting, MON_READER_RECEIVE",
    "r8-dropped, MON_READER_WARNING",
    "r11-dropped, MON_READER_ERROR",
    "w10-dropped, MON_WRITER_ERROR"
  })
  void aSpoiledRowFailsItsRequirement(String mutation, Requirement broken) {
    Mutation spoiled =
        Mutation.byId(mutation)
            .orElseThrow(
                () ->
                    new AssertionError(
                        Mutation.all().stream()
                            .map(Mutation::id)
                            .filter(id -> id.startsWith(mutation.substring(0, 3)))
                            .toList()));
    List<Datagram> traffic =
        story(
            Faults.of(List.of()).mutated(spoiled).choosing(TALKATIVE),
            TALKATIVE.with(Option.IDLE_SILENT));

    assertThat(Plant.failures(Plant.check(traffic, B))).contains(broken);
  }
}
