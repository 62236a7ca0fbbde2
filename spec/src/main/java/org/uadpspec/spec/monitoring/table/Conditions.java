package org.uadpspec.spec.monitoring.table;

import static java.util.stream.Collectors.joining;
import static org.uadpspec.spec.monitoring.table.Condition.ALL_CONSUMING;
import static org.uadpspec.spec.monitoring.table.Condition.ALL_READY;
import static org.uadpspec.spec.monitoring.table.Condition.ALL_RECEIVING;
import static org.uadpspec.spec.monitoring.table.Condition.ANY_CONSUMING;
import static org.uadpspec.spec.monitoring.table.Condition.ANY_ERROR;
import static org.uadpspec.spec.monitoring.table.Condition.ANY_FALLEN_BACK;
import static org.uadpspec.spec.monitoring.table.Condition.ANY_READY;
import static org.uadpspec.spec.monitoring.table.Condition.ANY_WARNING;

import java.util.Arrays;
import java.util.List;
import org.uadpspec.spec.monitoring.ReaderState;

/** A set of conditions: those that a guard asks for, or those that hold at some moment. */
public record Conditions(int bits) {
  public static final Conditions NONE = new Conditions(0);

  /** What holds for a writer that watches nobody: every "all" and no "any". */
  public static final Conditions NOBODY_WATCHED = of(ALL_READY, ALL_RECEIVING, ALL_CONSUMING);

  public static Conditions of(Condition... conditions) {
    int bits = 0;
    for (Condition condition : conditions) {
      bits |= bit(condition);
    }
    return new Conditions(bits);
  }

  /** These, with one condition added or taken out. */
  public Conditions with(Condition condition, boolean holds) {
    return new Conditions(holds ? bits | bit(condition) : bits & ~bit(condition));
  }

  /** These, once the writer also watches a virtual reader in this state. */
  public Conditions watching(ReaderState image) {
    Conditions alone =
        switch (image) {
          case INIT, PREPARE, WAITING, STOPPED -> of(ANY_FALLEN_BACK);
          case RECEIVING -> of(ANY_FALLEN_BACK, ALL_RECEIVING);
          case RECEIVING_AND_READY -> of(ALL_READY, ANY_READY, ALL_RECEIVING);
          case CONSUMING -> of(ALL_CONSUMING, ANY_CONSUMING);
          case WARNING -> of(ANY_WARNING);
          case ERROR -> of(ANY_ERROR);
        };
    int all = NOBODY_WATCHED.bits;
    return new Conditions((bits & alone.bits) | ((bits | alone.bits) & ~all));
  }

  public boolean satisfy(Conditions guard) {
    return (bits & guard.bits) == guard.bits;
  }

  public List<Condition> toList() {
    return Arrays.stream(Condition.values()).filter(each -> (bits & bit(each)) != 0).toList();
  }

  @Override
  public String toString() {
    return toList().stream().map(Condition::displayName).collect(joining(", "));
  }

  @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
  private static int bit(Condition condition) {
    return 1 << condition.ordinal();
  }
}
