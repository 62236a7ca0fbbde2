package org.uadpspec.spec.monitoring.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.spec.monitoring.ReaderState.CONSUMING;
import static org.uadpspec.spec.monitoring.ReaderState.ERROR;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING_AND_READY;
import static org.uadpspec.spec.monitoring.ReaderState.WARNING;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.Output;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.Setup;
import org.uadpspec.spec.monitoring.table.Choices;
import org.uadpspec.spec.monitoring.table.Option;
import org.uadpspec.spec.monitoring.table.Tables;

/** The options that are no rows. The oracle accepts either, so only these tests tell them apart. */
class MachineTest {
  private Machine machine;
  private DeviceState device;

  @Test
  void paceDecidesWhichStatesShow() {
    assertThat(run(Option.ONE_STEP, 1, "VVV"))
        .containsExactly(RECEIVING, RECEIVING_AND_READY, CONSUMING);
    assertThat(run(Option.MANY_STEPS, 1, "V")).containsExactly(CONSUMING);
  }

  @Test
  void oneLossIsFatalWhenNoneIsTolerated() {
    assertThat(run(Option.ONE_STEP, 0, "VVV-V")).endsWith(WARNING, ERROR);
    assertThat(run(Option.MANY_STEPS, 0, "V-")).endsWith(ERROR);
  }

  @Test
  void lossesAddUpUnlessAMessageClearsThem() {
    assertThat(run(Option.MESSAGE_CLEARS, 1, "II-I-I")).endsWith(RECEIVING_AND_READY);
    assertThat(run(Option.CONSUMING_CLEARS, 1, "II-I-I")).endsWith(ERROR);
  }

  @Test
  void anIdleWriterReportsOrIsSilent() {
    run(Option.IDLE_REPORTS, 1, "VVV---");
    assertThat(machine.output(device, 0)).isEqualTo(Output.STATUS_ONLY);
    run(Option.IDLE_SILENT, 1, "VVV---");
    assertThat(machine.output(device, 0)).isEqualTo(Output.SILENT);
    run(Option.IMAGE_KEPT, 1, "VVV---");
    assertThat(machine.output(device, 0)).isEqualTo(Output.DATA);
  }

  /** The reader's state after each cycle: V is a valid message, I an invalid one, - a loss. */
  private List<ReaderState> run(Option option, int tolerated, String cycles) {
    machine =
        new Machine(
            Tables.SPECIFIED, Choices.REFERENCE.with(option), Setup.withPeers(1, tolerated));
    device =
        machine.ready(
            machine.command(machine.command(machine.initial(), Event.OPERATIONAL), Event.START),
            true);
    List<ReaderState> states = new ArrayList<>();
    for (int i = 0; i < cycles.length(); i++) {
      char cycle = cycles.charAt(i);
      if (cycle != '-') {
        device = machine.receive(device, 0, Incoming.reporting(cycle == 'V', RECEIVING_AND_READY));
      }
      device = machine.cycle(device);
      states.add(device.reader(0));
    }
    return states;
  }
}
