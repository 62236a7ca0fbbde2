package org.uadpspec.spec.monitoring.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.State;
import org.uadpspec.spec.monitoring.WriterState;

/**
 * The specified tables with one row spoiled: a device that a suite should catch.
 *
 * @param id a name for a command line, such as {@code w6-dropped} or {@code r15-to-waiting}
 * @param replacement what stands in the row's place; empty if it was dropped
 */
public record Mutation(String id, Kind kind, Row row, Optional<Row> replacement, Tables tables) {

  /** How a row is spoiled. */
  public enum Kind {
    DROPPED,
    TARGET_CHANGED,
    /** A condition is left out or blunted, or the row no longer waits for its event. */
    GUARD_WEAKENED
  }

  /** Every single-row mutation of the three tables. */
  public static List<Mutation> all() {
    Tables tables = Tables.SPECIFIED;
    List<Mutation> all = new ArrayList<>();
    for (Transition<WriterState> row : tables.writer()) {
      add(
          all,
          tables.writer(),
          row,
          variants(row, WriterState.values()),
          rows -> new Tables(rows, tables.reader(), tables.virtualReader()));
    }
    for (Transition<ReaderState> row : tables.reader()) {
      add(
          all,
          tables.reader(),
          row,
          variants(row, ReaderState.values()),
          rows -> new Tables(tables.writer(), rows, tables.virtualReader()));
    }
    for (ImageRow row : tables.virtualReader()) {
      add(
          all,
          tables.virtualReader(),
          row,
          variants(row),
          rows -> new Tables(tables.writer(), tables.reader(), rows));
    }
    return all;
  }

  public static Optional<Mutation> byId(String id) {
    return all().stream().filter(mutation -> mutation.id.equals(id)).findFirst();
  }

  /** The reference choices, changed where they would never use the spoiled row. */
  public Choices choices() {
    return row.basis().option().map(Choices.REFERENCE::with).orElse(Choices.REFERENCE);
  }

  /** Why a device with these tables and {@link #choices} still conforms; empty if it does not. */
  public Optional<String> harmless() {
    return HarmlessMutations.reason(this);
  }

  @Override
  public String toString() {
    return id
        + ": "
        + replacement.map(changed -> changed + ", in place of ").orElse("without ")
        + row;
  }

  private record Variant<R extends Row>(String name, Kind kind, R row) {}

  private static <R extends Row> void add(
      List<Mutation> all,
      List<R> table,
      R row,
      List<Variant<R>> variants,
      Function<List<R>, Tables> into) {
    List<R> without = new ArrayList<>(table);
    without.remove(row);
    all.add(
        new Mutation(
            slug(row.id() + "-dropped"), Kind.DROPPED, row, Optional.empty(), into.apply(without)));
    for (Variant<R> variant : variants) {
      List<R> changed = new ArrayList<>(table);
      changed.set(table.indexOf(row), variant.row);
      all.add(
          new Mutation(
              slug(row.id() + "-" + variant.name),
              variant.kind,
              row,
              Optional.of(variant.row),
              into.apply(changed)));
    }
  }

  private static <S extends Enum<S> & State> List<Variant<Transition<S>>> variants(
      Transition<S> row, S[] states) {
    List<Variant<Transition<S>>> variants = new ArrayList<>();
    for (S to : states) {
      // Leading a row back to where it starts is the same as dropping it.
      if (to != row.to() && to != row.from()) {
        variants.add(
            new Variant<>(
                "to-" + to.name(),
                Kind.TARGET_CHANGED,
                new Transition<>(row.id(), row.from(), row.event(), row.guard(), to, row.basis())));
      }
    }
    if (row.stays()) {
      return variants;
    }
    for (Condition condition : row.guard().toList()) {
      Conditions rest = row.guard().with(condition, false);
      variants.add(weakened("without-" + condition.name(), row, row.event(), rest));
      for (Condition nearMiss : condition.nearMisses()) {
        variants.add(
            weakened("on-" + nearMiss.name(), row, row.event(), rest.with(nearMiss, true)));
      }
    }
    if (row.event() != Event.CYCLE) {
      // Without a message there is no valid bit to test.
      variants.add(
          weakened(
              "unprompted",
              row,
              Event.CYCLE,
              row.guard().with(Condition.VALID, false).with(Condition.INVALID, false)));
    }
    return variants;
  }

  private static <S extends State> Variant<Transition<S>> weakened(
      String name, Transition<S> row, Event event, Conditions guard) {
    return new Variant<>(
        name,
        Kind.GUARD_WEAKENED,
        new Transition<>(row.id(), row.from(), event, guard, row.to(), row.basis()));
  }

  private static List<Variant<ImageRow>> variants(ImageRow row) {
    if (row.effect() == ImageRow.Effect.TAKE) {
      return List.of();
    }
    return List.of(
        new Variant<>(
            "taken",
            Kind.TARGET_CHANGED,
            new ImageRow(row.id(), row.cause(), ImageRow.Effect.TAKE, row.basis())));
  }

  private static String slug(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
