package org.uadpspec.fuzz.triage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;

/** Smaller or plainer forms of a message, the boldest first. */
final class Reductions {
  /** Beyond this, a message is only cut coarsely. */
  private static final int FINE = 400;

  private static final int MOST_PIECES = 16;

  private final Target target;
  private final Draft draft;
  private final List<Draft> forms = new ArrayList<>();

  private Reductions(Target target, Draft draft) {
    this.target = target;
    this.draft = draft;
  }

  /** Only those with the same protection and parse error, so that the fault stays the same. */
  static Stream<Draft> of(Target target, Draft draft) {
    Reductions all = new Reductions(target, draft);
    Numbered original = target.number(draft, 0);
    if (original.decoded().error() == null) {
      all.simplify(original);
    }
    List<Field> fields = target.locate(draft);
    all.shortenLengths(fields);
    all.cut(fields);
    List<Draft> smaller =
        all.forms.stream()
            .filter(form -> form.length() < draft.length())
            .distinct()
            .sorted(Comparator.comparingInt(Draft::length))
            .toList();
    String broken = original.brokenField();
    return Stream.concat(smaller.stream(), all.restorations(fields))
        .map(form -> target.number(form, 0))
        .filter(
            form ->
                form.brokenField().equals(broken)
                    && (!target.isSecured() || isSealedAlike(form, original)))
        .map(Numbered::draft);
  }

  private static boolean isSealedAlike(Numbered one, Numbered other) {
    SecurityHeader a = one.text().security();
    SecurityHeader b = other.text().security();
    return a.flags() == b.flags()
        && a.tokenId() == b.tokenId()
        && a.nonce().length() == b.nonce().length();
  }

  private void simplify(Numbered original) {
    NetworkMessage decoded = original.decoded().message();
    boolean secured = decoded.header().has(NetworkMessageHeader.SECURITY);
    NetworkMessage message =
        secured ? decoded.withSecurity(read -> original.text().security()) : decoded;
    NetworkMessageHeader usual = target.header(target.masks());
    for (NetworkMessageContent content : NetworkMessageContent.values()) {
      if (!target.masks().has(content)) {
        add(message.withHeader(content::removeFrom));
      }
    }
    thinned(message.header().promotedFields())
        .forEach(fewer -> add(message.withHeader(h -> h.withPromotedFields(fewer))));
    for (int kept : steps(message.securityFooter().length()).toArray()) {
      NetworkMessageHeader header =
          message
              .withSecurity(s -> new SecurityHeader(s.flags(), s.tokenId(), s.nonce(), kept))
              .header();
      add(new NetworkMessage(header, message.action(), message.payload(), Bytes.zeros(kept)));
    }
    List<DataSetMessage> messages = message.dataSetMessages();
    if (!messages.isEmpty()) {
      add(NetworkMessage.of(usual, messages));
    }
    thinned(messages).forEach(fewer -> add(message.withDataSetMessages(fewer)));
    for (int i = 0; i < Math.min(messages.size(), MOST_PIECES); i++) {
      for (DataSetMessage simpler : simplify(messages.get(i))) {
        List<DataSetMessage> changed = new ArrayList<>(messages);
        changed.set(i, simpler);
        add(message.withDataSetMessages(changed));
      }
    }
  }

  private static List<DataSetMessage> simplify(DataSetMessage message) {
    List<DataSetMessage> forms = new ArrayList<>();
    forms.add(message.withPadding(Bytes.EMPTY));
    if (message.body() instanceof DataSetMessage.Fields fields) {
      thinned(fields.values())
          .forEach(fewer -> forms.add(message.withBody(new DataSetMessage.Fields(fewer))));
    } else if (message.body() instanceof DataSetMessage.Delta delta) {
      thinned(delta.changes())
          .forEach(fewer -> forms.add(message.withBody(new DataSetMessage.Delta(fewer))));
    }
    return forms;
  }

  /** The list's ends, at lengths that close in on its own. */
  private static <T> List<List<T>> thinned(List<T> all) {
    return steps(all.size())
        .filter(kept -> kept > 0)
        .boxed()
        .flatMap(
            kept -> Stream.of(all.subList(0, kept), all.subList(all.size() - kept, all.size())))
        .toList();
  }

  /** Numbers below {@code size}: the usual limits with one more, and those just below it. */
  private static IntStream steps(int size) {
    return IntStream.range(0, Integer.SIZE - 1)
        .flatMap(power -> IntStream.of(1 << power, (1 << power) + 1, size - (1 << power)))
        .filter(step -> step >= 0 && step < size)
        .distinct()
        .sorted();
  }

  private void add(NetworkMessage message) {
    Draft form = target.draft(message);
    // Its numbers were read as they stand, so they stay absolute if they were.
    List<Integer> stamps = draft.stamps().isEmpty() ? List.of() : form.stamps();
    forms.add(
        new Draft(
            draft.reader(),
            form.clear(),
            stamps,
            draft.advance(),
            draft.seal(),
            draft.damage(),
            draft.edit()));
  }

  /** A string or a list loses its end, and its length or count says so. */
  private void shortenLengths(List<Field> fields) {
    for (int i = 0; i + 1 < Math.min(fields.size(), FINE); i++) {
      Field size = fields.get(i);
      long count = size.length() <= Integer.BYTES ? draft.number(size) : 0;
      if (size.kind() == Field.Kind.LENGTH && size.end() + count <= draft.length()) {
        steps((int) count)
            .forEach(
                kept ->
                    forms.add(
                        draft
                            .withNumber(size, kept)
                            .without(size.end() + kept, size.end() + (int) count)));
      } else if (size.kind() == Field.Kind.COUNT && count > 1) {
        shortenList(size, fields.subList(i + 1, fields.size()));
      }
    }
  }

  private void shortenList(Field count, List<Field> following) {
    String first = following.get(0).path();
    String list = first.substring(0, first.lastIndexOf("[0]") + 1);
    List<Integer> starts = new ArrayList<>();
    int end = count.end();
    for (int i = 0;
        !list.isEmpty() && i < following.size() && following.get(i).path().startsWith(list);
        i++) {
      if (following.get(i).path().startsWith(starts.size() + "]", list.length())) {
        starts.add(following.get(i).offset());
      }
      end = following.get(i).end();
    }
    for (int kept : steps(starts.size()).toArray()) {
      forms.add(draft.withNumber(count, kept).without(starts.get(kept), end));
    }
  }

  /** Cuts off its end, or cuts out whole fields. */
  private void cut(List<Field> fields) {
    int length = draft.length();
    steps(length).forEach(kept -> forms.add(draft.cut(kept)));
    fields.stream().limit(FINE).forEach(field -> forms.add(draft.cut(field.end())));
    for (int run = Integer.highestOneBit(fields.size());
        run > 0 && fields.size() / run <= MOST_PIECES;
        run /= 2) {
      for (int end = fields.size(); end >= run; end -= Math.max(1, run / 2)) {
        int from = fields.get(end - run).offset();
        if (from >= target.good(Target.ORDINARY).length() / 2) {
          forms.add(draft.without(from, Math.max(from, fields.get(end - 1).end())));
        }
      }
    }
  }

  /** Gives one field the value that it has in a good message. */
  private Stream<Draft> restorations(List<Field> fields) {
    Draft good = target.good(Target.ORDINARY);
    Map<String, Field> usual = new HashMap<>();
    target.locate(good).forEach(field -> usual.put(field.path(), field));
    List<Draft> restored = new ArrayList<>();
    for (Field field : fields) {
      Field like = usual.get(field.path());
      if (like != null
          && like.length() == field.length()
          && !draft.stamps().contains(field.offset())
          && !good.stamps().contains(like.offset())) {
        restored.add(
            draft.replace(
                field.offset(),
                field.end(),
                Arrays.copyOfRange(good.clear().toArray(), like.offset(), like.end())));
      }
    }
    return restored.stream().filter(form -> !form.clear().equals(draft.clear()));
  }
}
