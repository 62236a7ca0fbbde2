package org.uadpspec.spec.monitoring.table;

import static org.uadpspec.spec.catalogue.Requirement.MON_LEAVE_OPERATIONAL;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_PRODUCE;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_RESET;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_START;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_STOP;
import static org.uadpspec.spec.catalogue.Requirement.MON_WRITER_WARNING;
import static org.uadpspec.spec.monitoring.Event.CYCLE;
import static org.uadpspec.spec.monitoring.Event.LEAVE_STOPPED;
import static org.uadpspec.spec.monitoring.Event.NOT_OPERATIONAL;
import static org.uadpspec.spec.monitoring.Event.OPERATIONAL;
import static org.uadpspec.spec.monitoring.Event.RESET;
import static org.uadpspec.spec.monitoring.Event.START;
import static org.uadpspec.spec.monitoring.Event.STOP;
import static org.uadpspec.spec.monitoring.WriterState.CREATING;
import static org.uadpspec.spec.monitoring.WriterState.ERROR;
import static org.uadpspec.spec.monitoring.WriterState.INIT;
import static org.uadpspec.spec.monitoring.WriterState.PREPARE;
import static org.uadpspec.spec.monitoring.WriterState.PRODUCING;
import static org.uadpspec.spec.monitoring.WriterState.PRODUCING_WITH_WARNING;
import static org.uadpspec.spec.monitoring.WriterState.STOPPED;
import static org.uadpspec.spec.monitoring.table.Basis.required;
import static org.uadpspec.spec.monitoring.table.Condition.ALL_CONSUMING;
import static org.uadpspec.spec.monitoring.table.Condition.ALL_READY;
import static org.uadpspec.spec.monitoring.table.Condition.ANY_ERROR;
import static org.uadpspec.spec.monitoring.table.Condition.ANY_FALLEN_BACK;
import static org.uadpspec.spec.monitoring.table.Condition.ANY_WARNING;
import static org.uadpspec.spec.monitoring.table.Condition.APPLICATION_READY;
import static org.uadpspec.spec.monitoring.table.Option.CREATING_FAILS;
import static org.uadpspec.spec.monitoring.table.Option.CREATING_STAYS;
import static org.uadpspec.spec.monitoring.table.Option.FALLBACK_FAILS;
import static org.uadpspec.spec.monitoring.table.Option.FALLBACK_IGNORED;
import static org.uadpspec.spec.monitoring.table.Option.WRITER_RESUMES;
import static org.uadpspec.spec.monitoring.table.Option.WRITER_STAYS_STOPPED;

import java.util.List;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.WriterState;

/** The states of a monitored writer. */
final class WriterTable {
  static final List<Transition<WriterState>> ROWS =
      List.of(
          row(1, INIT, OPERATIONAL, PREPARE, required(MON_WRITER_START)),
          row(2, PREPARE, START, CREATING, required(MON_WRITER_START)),
          row(
              3,
              CREATING,
              CYCLE,
              PRODUCING,
              required(MON_WRITER_PRODUCE),
              ALL_READY,
              APPLICATION_READY),
          row(4, CREATING, CYCLE, CREATING, open(CREATING_STAYS), ANY_ERROR),
          row(5, CREATING, CYCLE, ERROR, open(CREATING_FAILS), ANY_ERROR),
          row(6, PRODUCING, CYCLE, ERROR, required(MON_WRITER_ERROR), ANY_ERROR),
          row(7, PRODUCING, CYCLE, PRODUCING, open(FALLBACK_IGNORED), ANY_FALLEN_BACK),
          row(8, PRODUCING, CYCLE, ERROR, open(FALLBACK_FAILS), ANY_FALLEN_BACK),
          row(
              9,
              PRODUCING,
              CYCLE,
              PRODUCING_WITH_WARNING,
              required(MON_WRITER_WARNING),
              ANY_WARNING),
          row(10, PRODUCING_WITH_WARNING, CYCLE, ERROR, required(MON_WRITER_ERROR), ANY_ERROR),
          row(
              11,
              PRODUCING_WITH_WARNING,
              CYCLE,
              PRODUCING_WITH_WARNING,
              open(FALLBACK_IGNORED),
              ANY_FALLEN_BACK),
          row(12, PRODUCING_WITH_WARNING, CYCLE, ERROR, open(FALLBACK_FAILS), ANY_FALLEN_BACK),
          row(
              13,
              PRODUCING_WITH_WARNING,
              CYCLE,
              PRODUCING,
              required(MON_WRITER_WARNING),
              ALL_CONSUMING),
          row(14, ERROR, RESET, PREPARE, required(MON_WRITER_RESET)),
          row(15, CREATING, STOP, STOPPED, required(MON_WRITER_STOP)),
          row(16, PRODUCING, STOP, STOPPED, required(MON_WRITER_STOP)),
          row(17, PRODUCING_WITH_WARNING, STOP, STOPPED, required(MON_WRITER_STOP)),
          row(18, STOPPED, LEAVE_STOPPED, PREPARE, open(WRITER_RESUMES)),
          row(19, STOPPED, LEAVE_STOPPED, STOPPED, open(WRITER_STAYS_STOPPED)),
          row(20, PREPARE, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(21, CREATING, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(22, PRODUCING, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(23, PRODUCING_WITH_WARNING, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(24, ERROR, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)),
          row(25, STOPPED, NOT_OPERATIONAL, INIT, required(MON_LEAVE_OPERATIONAL)));

  private WriterTable() {}

  private static Transition<WriterState> row(
      int number, WriterState from, Event event, WriterState to, Basis basis, Condition... guard) {
    return new Transition<>("W" + number, from, event, Conditions.of(guard), to, basis);
  }

  private static Basis open(Option option) {
    return Basis.open(option, "6.2.4.1");
  }
}
