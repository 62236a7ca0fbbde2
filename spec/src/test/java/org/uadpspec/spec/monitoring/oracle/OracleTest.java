package org.uadpspec.spec.monitoring.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.monitoring.Output.DATA;
import static org.uadpspec.spec.monitoring.Output.SILENT;
import static org.uadpspec.spec.monitoring.Output.STATUS_ONLY;
import static org.uadpspec.spec.monitoring.ReaderState.CONSUMING;
import static org.uadpspec.spec.monitoring.ReaderState.ERROR;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING_AND_READY;
import static org.uadpspec.spec.monitoring.ReaderState.WAITING;
import static org.uadpspec.spec.monitoring.ReaderState.WARNING;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.Part;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.table.Mark;
import org.uadpspec.spec.monitoring.table.Transition;

/** Timelines of a self-starting device that tolerates two losses, seen on the wire alone. */
class OracleTest {
  private static final List<Incoming> NOTHING = List.of();
  private static final List<Incoming> ALL_WELL = peer(true, CONSUMING);

  private Oracle oracle = new Oracle(Setup.withPeers(1, 2), Assumptions.SELF_STARTING);
  private Arrival arrival = Arrival.CERTAIN;
  private final List<Violation> violations = new ArrayList<>();

  @Test
  void aDeviceMayTakeItsTimeUntilItIsSaidToHaveStarted() {
    cycles(20, peer(false, RECEIVING_AND_READY), ReaderState.PREPARE, STATUS_ONLY);
    assertThat(violations).isEmpty();
    oracle.command(Part.reader(0), Event.OPERATIONAL);
    oracle.command(Part.reader(0), Event.START);
    cycles(4, peer(false, RECEIVING_AND_READY), ReaderState.PREPARE, STATUS_ONLY);
    assertBroken(Requirement.MON_READER_START);
  }

  @Test
  void asManyLossesAsToleratedPassAgainAndAgain() {
    startUp();
    for (int i = 0; i < 3; i++) {
      cycles(2, NOTHING, WARNING, DATA);
      cycles(1, ALL_WELL, CONSUMING, DATA);
    }
    assertThat(violations).isEmpty();
  }

  @Test
  void anErrorOneLossEarlyBreaksARuleOfOurs() {
    startUp();
    cycles(1, NOTHING, WARNING, DATA);
    cycles(1, NOTHING, ERROR, DATA);
    assertThat(violations.get(0))
        .hasToString(
            "mon-loss-limit (ours): reader 0 showed Error, but had to be in Warning; see R11 Warning -> Error on cycle [lost cycles > toleratedLosses]");
    assertThat(violations.get(0).mark()).isEqualTo(Mark.OURS);
  }

  @Test
  void toleratingOneLossTooManyIsCaught() {
    startUp();
    cycles(3, NOTHING, WARNING, DATA);
    assertThat(violations).as("it may publish before it evaluates").isEmpty();
    cycles(1, ALL_WELL, CONSUMING, DATA);
    assertBroken(Requirement.MON_LOSS_LIMIT);
  }

  @Test
  void anUnsureCycleLeavesBothOutcomesLegal() {
    startUp();
    oracle.application(Readiness.READY);
    oracle.cycles(2, 3);
    for (int i = 0; i < 6; i++) {
      oracle.message(0, ALL_WELL.get(0), Arrival.CERTAIN);
      oracle.cycle();
    }
    assertThat(oracle.readerStates(0)).containsExactly(CONSUMING, ERROR);
  }

  @Test
  void skippingWarningIsCaught() {
    startUp();
    cycles(2, NOTHING, CONSUMING, DATA);
    assertBroken(Requirement.MON_READER_WARNING);
  }

  @Test
  void aReaderThatHealsItselfBreaksTheLatch() {
    startUp();
    cycles(2, NOTHING, WARNING, DATA);
    cycles(2, NOTHING, ERROR, DATA);
    cycles(3, ALL_WELL, CONSUMING, DATA);
    assertThat(violations).as("the oracle carries on from what it saw").hasSize(1);
    assertBroken(Requirement.MON_READER_ERROR_LATCH);
  }

  @Test
  void aRepeatedNumberMustNotKeepAReaderConsuming() {
    startUp();
    cycles(2, List.of(new Incoming(true, false, List.of())), CONSUMING, DATA);
    assertBroken(Requirement.MON_REPEATED_NUMBER);
  }

  @Test
  void anInvalidMessageIsNoLoss() {
    startUp();
    cycles(1, peer(false, CONSUMING), WARNING, DATA);
    assertBroken(Requirement.MON_INVALID_MESSAGE);
  }

  @Test
  void dataBeforeThePeerIsReadyIsCaught() {
    cycles(5, peer(false, RECEIVING), RECEIVING_AND_READY, STATUS_ONLY);
    cycles(1, peer(false, RECEIVING), RECEIVING_AND_READY, DATA);
    assertBroken(Requirement.MON_WRITER_PRODUCE);
    assertThat(violations.get(0).mark()).isEqualTo(Mark.STATED);
  }

  @Test
  void aWriterKnownToBeStartedAndReadyMustProduce() {
    oracle.application(Readiness.READY);
    oracle.command(Part.writer(0), Event.OPERATIONAL);
    oracle.command(Part.writer(0), Event.START);
    cycles(4, peer(false, RECEIVING), RECEIVING_AND_READY, STATUS_ONLY);
    cycles(8, peer(false, RECEIVING_AND_READY), RECEIVING_AND_READY, STATUS_ONLY);
    assertBroken(Requirement.MON_WRITER_PRODUCE);
  }

  @Test
  void aStatusAboutAnotherWriterMustNotStopThisOne() {
    startUp();
    List<Incoming> foreign =
        List.of(new Incoming(true, true, List.of(new Incoming.Status(ERROR, Set.of()))));
    cycles(2, foreign, CONSUMING, STATUS_ONLY);
    assertBroken(Requirement.MON_FOREIGN_STATUS);
  }

  @Test
  void producingForAReaderInErrorIsCaughtInTheFifthCycle() {
    startUp();
    cycles(4, peer(true, ERROR), CONSUMING, DATA);
    assertThat(violations).isEmpty();
    cycles(1, peer(true, ERROR), CONSUMING, DATA);
    assertBroken(Requirement.MON_WRITER_ERROR);
  }

  @Test
  void soItIsInACaptureWhereAnyMessageMayHaveBeenLost() {
    oracle =
        new Oracle(
            Setup.withPeers(1, 2),
            new Assumptions(false, Set.of(Event.OPERATIONAL, Event.START, Event.STOP), 1));
    arrival = Arrival.MAYBE_LOST;
    cycles(10, ALL_WELL, CONSUMING, DATA);
    assertThat(violations).isEmpty();
    cycles(12, peer(true, ERROR), CONSUMING, DATA);
    assertBroken(Requirement.MON_WRITER_ERROR);
  }

  @Test
  void aWriterThatHealsItselfBreaksTheLatch() {
    startUp();
    cycles(4, peer(true, ERROR), CONSUMING, STATUS_ONLY);
    cycles(1, peer(true, RECEIVING_AND_READY), CONSUMING, DATA);
    assertBroken(Requirement.MON_WRITER_ERROR_LATCH);
  }

  @Test
  void aProducingWriterMustNotFallSilent() {
    startUp();
    oracle.sent(0, SILENT).ifPresent(violations::add);
    assertBroken(Requirement.MON_EVERY_CYCLE);
  }

  @Test
  void aWriterThatWasNeverStartedMustNotSetTheValidBit() {
    oracle = new Oracle(Setup.withPeers(1, 2), Assumptions.COMMANDED);
    cycles(1, NOTHING, ReaderState.PREPARE, DATA);
    assertBroken(Requirement.MON_VALID_BIT);
  }

  @Test
  void aServerThatShowsAnotherStateThanWasReportedIsCaught() {
    startUp();
    assertThat(oracle.readVirtualReader(0, 0, CONSUMING, 1)).isEmpty();
    oracle.readVirtualReader(0, 0, WAITING, 1).ifPresent(violations::add);
    assertBroken(Requirement.MON_VIRTUAL_READER);
  }

  @Test
  void coverageHoldsOnlyWhatWasSeen() {
    assertThat(oracle.covered()).isEmpty();
    startUp();
    cycles(6, peer(true, WARNING), CONSUMING, DATA);
    assertThat(oracle.covered())
        .extracting(Transition::id)
        .as("the wire does not show ProducingWithWarning")
        .containsExactly("W1", "W2", "W3", "R1", "R2", "R3", "R5", "R7");
  }

  @Test
  void aWriterNeedsAllOfManyPeers() {
    int peers = 32;
    oracle = new Oracle(Setup.withPeers(peers, 2), Assumptions.SELF_STARTING);
    for (int cycle = 0; cycle < 6; cycle++) {
      for (int peer = 0; peer < peers; peer++) {
        oracle.message(
            peer,
            Incoming.reporting(false, peer == 17 ? RECEIVING : RECEIVING_AND_READY),
            Arrival.CERTAIN);
      }
      oracle.cycle();
    }
    oracle.sent(0, DATA).ifPresent(violations::add);
    assertBroken(Requirement.MON_WRITER_PRODUCE);
  }

  @Test
  void aReaderMetInWarningMayBeAnywhereInALongTolerance() {
    oracle = new Oracle(Setup.withPeers(1, 1_000_000), Assumptions.SELF_STARTING.alreadyRunning());
    cycles(5, NOTHING, WARNING, STATUS_ONLY);
    assertThat(oracle.readerStates(0)).containsExactly(WARNING, ERROR);
    cycles(3, ALL_WELL, CONSUMING, STATUS_ONLY);
    assertThat(violations).isEmpty();
  }

  @Test
  void butOnceItConsumesItsCountIsKnown() {
    oracle = new Oracle(Setup.withPeers(1, 1_000_000), Assumptions.SELF_STARTING.alreadyRunning());
    cycles(2, NOTHING, WARNING, STATUS_ONLY);
    cycles(3, ALL_WELL, CONSUMING, STATUS_ONLY);
    cycles(5, NOTHING, WARNING, STATUS_ONLY);
    cycles(1, NOTHING, ERROR, STATUS_ONLY);
    assertBroken(Requirement.MON_LOSS_LIMIT);
  }

  private void startUp() {
    cycles(2, NOTHING, WAITING, STATUS_ONLY);
    cycles(3, peer(false, RECEIVING), RECEIVING_AND_READY, STATUS_ONLY);
    cycles(3, peer(false, RECEIVING_AND_READY), RECEIVING_AND_READY, DATA);
    cycles(8, ALL_WELL, CONSUMING, DATA);
    assertThat(violations).isEmpty();
  }

  /** So many cycles in which the peer sends this and the device publishes that. */
  private void cycles(int count, List<Incoming> messages, ReaderState reader, Output output) {
    for (int i = 0; i < count; i++) {
      messages.forEach(message -> oracle.message(0, message, arrival));
      oracle.cycle();
      oracle.reported(0, reader).ifPresent(violations::add);
      oracle.sent(0, output).ifPresent(violations::add);
    }
  }

  private static List<Incoming> peer(boolean valid, ReaderState state) {
    return List.of(Incoming.reporting(valid, state));
  }

  private void assertBroken(Requirement requirement) {
    assertThat(violations)
        .isNotEmpty()
        .first()
        .extracting(Violation::requirement)
        .isEqualTo(requirement);
  }
}
