package org.uadpspec.conformance.replay.rewrite;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Replaces an id.
 *
 * @param from null for every id
 */
public record IdChange<T>(@Nullable T from, T to) {
  /** Reads {@code NEW} or {@code OLD=NEW}. */
  public static <T> IdChange<T> parse(String text, Function<String, T> id) {
    int split = text.indexOf('=');
    return new IdChange<>(
        split < 0 ? null : id.apply(text.substring(0, split)), id.apply(text.substring(split + 1)));
  }

  /** The new id by the change that names the old one, else by one for every id; null if neither. */
  static <T> @Nullable T pick(List<IdChange<T>> changes, Predicate<T> isOld) {
    T forAll = null;
    for (IdChange<T> change : changes) {
      if (change.from == null) {
        forAll = change.to;
      } else if (isOld.test(change.from)) {
        return change.to;
      }
    }
    return forAll;
  }

  static int apply(List<IdChange<Integer>> changes, int id) {
    return requireNonNullElse(pick(changes, old -> old == id), id);
  }
}
