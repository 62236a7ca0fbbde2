package org.uadpspec.fuzz.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.security.MessageCipher;

/**
 * The inputs that every campaign starts with, in the same order on every run. Breadth comes first:
 * each kind of field gets its worst values in one shape before any gets them in a second.
 */
final class Sweep {
  /** How many wrong values of a field, or sizes of a part, count as its worst. */
  private static final int WORST = 4;

  /** In how many places one edit is made. A wide DataSet would have millions. */
  private static final int MOST_TURNS = 256;

  /** An input, not yet built, and how early it is due. */
  private record Entry(int round, Supplier<@Nullable Input> input) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Integer> visits = new HashMap<>();
  private final Parts parts;
  private final Target target;

  private Sweep(Parts parts) {
    this.parts = parts;
    this.target = parts.target();
  }

  static List<Supplier<@Nullable Input>> of(Parts parts, List<Draft> shapes, Sequences sequences) {
    Sweep sweep = new Sweep(parts);
    shapes.forEach(shape -> sweep.add(0, Input.of(shape)));
    sweep.extremes();
    sequences.scenarios().forEach(input -> sweep.add(1, input));
    sequences.repeats(3).forEach(input -> sweep.add(1, input));
    shapes.forEach(sweep::mutate);
    sequences.pairs().forEach(input -> sweep.add(3, input));
    sequences.repeats(40).forEach(input -> sweep.add(4, input));
    sequences.triples().forEach(input -> sweep.add(4, input));
    sequences.repeats(300).forEach(input -> sweep.add(12, input));
    return sweep.entries.stream()
        .sorted(Comparator.comparingInt(Entry::round))
        .map(Entry::input)
        .toList();
  }

  private void add(int round, Input input) {
    entries.add(new Entry(round, () -> input));
  }

  /** An edit that has had its turn in another shape comes later, and later still each time. */
  private void add(int round, String edit, Supplier<Draft> draft) {
    int earlier = visits.merge(edit, 1, Integer::sum) - 1;
    if (earlier < MOST_TURNS) {
      entries.add(
          new Entry(earlier == 0 ? round : 2 + round + earlier, () -> Input.of(draft.get())));
    }
  }

  private void extremes() {
    List<IntFunction<@Nullable Draft>> extremes = Extremes.of(parts);
    for (int i = 0; i < Extremes.SIZES.size(); i++) {
      int size = Extremes.SIZES.get(i);
      for (IntFunction<@Nullable Draft> extreme : extremes) {
        entries.add(
            new Entry(
                i < WORST + 2 ? 1 : 3,
                () -> {
                  Draft draft = extreme.apply(size);
                  return draft == null ? null : Input.of(draft);
                }));
      }
    }
  }

  private void mutate(Draft shape) {
    List<Field> fields = target.locate(shape);
    String context = "";
    for (Field field : fields) {
      String kind = Target.kindOf(field.path());
      if (Boundaries.isNumeric(field)) {
        List<Boundaries.Boundary> wrong =
            Boundaries.of(
                field, shape.number(field), shape.length() - field.end(), target.fields().size());
        // A length is checked by other code in each type, so the type before it sets it apart.
        boolean sizing = field.kind() != Field.Kind.FLAGS && field.kind() != Field.Kind.NUMBER;
        for (int i = 0; i < wrong.size(); i++) {
          Boundaries.Boundary boundary = wrong.get(i);
          add(
              i < WORST ? 1 : 2,
              (sizing ? context : "") + kind + boundary.name(),
              () -> Boundaries.apply(shape, field, boundary));
        }
        context = field.kind() == Field.Kind.FLAGS ? kind + shape.number(field) : context;
      } else {
        for (byte fill : new byte[] {0, -1}) {
          byte[] bytes = new byte[field.length()];
          Arrays.fill(bytes, fill);
          add(
              2,
              kind + fill,
              () -> shape.replace(field.offset(), field.end(), bytes).named(kind + " filled"));
        }
      }
    }
    truncate(shape, fields);
  }

  private void truncate(Draft shape, List<Field> fields) {
    Iterator<Field> following = fields.iterator();
    Field field = new Field("", 0, 0, Field.Kind.BYTES, null);
    for (int at = 0; at < shape.length(); at++) {
      int length = at;
      while (field.end() <= at && following.hasNext()) {
        field = following.next();
      }
      int within = at - field.offset();
      add(
          within == 0 ? 1 : 2,
          "cut " + Target.kindOf(field.path()) + Math.min(within, 8),
          () -> shape.cut(length));
    }
    if (target.isSecured()) {
      for (int fromEnd = 1; fromEnd <= shape.length() + MessageCipher.SIGNATURE_LENGTH; fromEnd++) {
        for (Draft.Damage damage :
            List.of(new Draft.Damage(fromEnd, 0), new Draft.Damage(fromEnd, 0xff))) {
          add(2, damage.toString(), () -> shape.damaged(damage));
        }
      }
    }
  }
}
