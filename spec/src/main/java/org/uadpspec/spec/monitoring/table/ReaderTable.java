package org.uadpspec.spec.monitoring.table;

import static org.uadpspec.spec.catalogue.Requirement.MON_LEAVE_OPERATIONAL;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_CONSUME;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_READY;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RECEIVE;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RECOVER;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_RESET;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_START;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_STOP;
import static org.uadpspec.spec.catalogue.Requirement.MON_READER_WARNING;
import static org.uadpspec.spec.monitoring.Event.CYCLE;
import static org.uadpspec.spec.monitoring.Event.LEAVE_STOPPED;
import static org.uadpspec.spec.monitoring.Event.LOST_CYCLE;
import static org.uadpspec.spec.monitoring.Event.MESSAGE;
import static org.uadpspec.spec.monitoring.Event.NOT_OPERATIONAL;
import static org.uadpspec.spec.monitoring.Event.OPERATIONAL;
import static org.uadpspec.spec.monitoring.Event.RESET;
import static org.uadpspec.spec.monitoring.Event.START;
import static org.uadpspec.spec.monitoring.Event.STOP;
import static org.uadpspec.spec.monitoring.ReaderState.CONSUMING;
import static org.uadpspec.spec.monitoring.ReaderState.ERROR;
import static org.uadpspec.spec.monitoring.ReaderState.INIT;
import static org.uadpspec.spec.monitoring.ReaderState.PREPARE;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING;
import static org.uadpspec.spec.monitoring.ReaderState.RECEIVING_AND_READY;
import static org.uadpspec.spec.monitoring.ReaderState.STOPPED;
import static org.uadpspec.spec.monitoring.ReaderState.WAITING;
import static org.uadpspec.spec.monitoring.ReaderState.WARNING;
import static org.uadpspec.spec.monitoring.table.Basis.required;
import static org.uadpspec.spec.monitoring.table.Condition.APPLICATION_READY;
import static org.uadpspec.spec.monitoring.table.Condition.INVALID;
import static org.uadpspec.spec.monitoring.table.Condition.LOSSES_EXCEEDED;
import static org.uadpspec.spec.monitoring.table.Condition.VALID;
import static org.uadpspec.spec.monitoring.table.Option.CONSUMING_GOES_ON;
import static org.uadpspec.spec.monitoring.table.Option.CONSUMING_STOPS;
import static org.uadpspec.spec.monitoring.table.Option.INVALID_STAYS;
import static org.uadpspec.spec.monitoring.table.Option.INVALID_STEPS_BACK;
import static org.uadpspec.spec.monitoring.table.Option.READER_RESUMES;
import static org.uadpspec.spec.monitoring.table.Option.READER_STAYS_STOPPED;

import java.util.List;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.ReaderState;

/** The states of a monitoring reader. */
final class ReaderTable {
  static final List<Transition<ReaderState>> ROWS =
      List.of(
          row(1, INIT, OPERATIONAL, PREPARE, required(MON_READER_START)),
          row(2, PREPARE, START, WAITING, required(MON_READER_START)),
          row(3, WAITING, MESSAGE, RECEIVING, required(MON_READER_RECEIVE)),
          row(4, RECEIVING, LOST_CYCLE, WARNING, required(MON_READER_WARNING)),
          row(
              5,
              RECEIVING,
              CYCLE,
              RECEIVING_AND_READY,
              required(MON_READER_READY),
              APPLICATION_READY),
          row(6, RECEIVING_AND_READY, LOST_CYCLE, WARNING, required(MON_READER_WARNING)),
          row(7, RECEIVING_AND_READY, MESSAGE, CONSUMING, required(MON_READER_CONSUME), VALID),
          row(8, CONSUMING, LOST_CYCLE, WARNING, required(MON_READER_WARNING)),
          row(9, CONSUMING, MESSAGE, RECEIVING_AND_READY, open(INVALID_STEPS_BACK), INVALID),
          row(10, CONSUMING, MESSAGE, CONSUMING, open(INVALID_STAYS), INVALID),
          row(11, WARNING, CYCLE, ERROR, required(MON_READER_ERROR), LOSSES_EXCEEDED),
          row(
              12,
              WARNING,
              MESSAGE,
              CONSUMING,
              required(MON_READER_RECOVER),
              APPLICATION_READY,
              VALID),
          row(
              13,
              WARNING,
              MESSAGE,
              RECEIVING_AND_READY,
              required(MON_READER_RECOVER),
              APPLICATION_READY),
          row(14, WARNING, MESSAGE, RECEIVING, required(MON_READER_RECOVER)),
          row(15, ERROR, RESET, PREPARE, required(MON_READER_RESET)),
          row(16, WAITING, STOP, STOPPED, required(MON_READER_STOP)),
          row(17, RECEIVING, STOP, STOPPED, required(MON_READER_STOP)),
          row(18, RECEIVING_AND_READY, STOP, STOPPED, required(MON_READER_STOP)),
          row(19, WARNING, STOP, STOPPED, required(MON_READER_STOP)),
          row(20, CONSUMING, STOP, STOPPED, open(CONSUMING_STOPS)),
          row(21, CONSUMING, STOP, CONSUMING, open(CONSUMING_GOES_ON)),
          row(22, STOPPED, LEAVE_STOPPED, PREPARE, open(READER_RESUMES)),
          row(23, STOPPED, LEAVE_STOPPED, STOPPED, open(READER_STAYS_STOPPED)),
          row(24, PREPARE, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(25, WAITING, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(26, RECEIVING, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(27, RECEIVING_AND_READY, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(28, CONSUMING, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(29, WARNING, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(30, ERROR, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(31, STOPPED, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)));

  private ReaderTable() {}

  private static Transition<ReaderState> row(
      int number, ReaderState from, Event event, ReaderState to, Basis basis, Condition... guard) {
    return new Transition<>("R" + number, from, event, Conditions.of(guard), to, basis);
  }

  private static Basis open(Option option) {
    return Basis.open(option, "6.2.4.2");
  }
}
