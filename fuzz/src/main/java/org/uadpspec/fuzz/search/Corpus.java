package org.uadpspec.fuzz.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.security.MessageCipher;

/** The inputs that reached something new, and random changes to them. */
final class Corpus {
  private static final int MOST_ENTRIES = 4096;
  private static final int LONGEST_KEPT = 1500;
  private static final int MOST_MESSAGES = 8;
  private static final int RECENT = 64;

  /** Sending one takes about as long as parsing this many bytes. */
  private static final int COST_OF_DATAGRAM = 100;

  /** A message, with its fields once they have been needed. */
  private static final class Member {
    final Draft draft;
    @Nullable List<Field> fields;

    Member(Draft draft) {
      this.draft = draft;
    }
  }

  private final Target target;
  private final Random random;
  private final List<List<Member>> entries = new ArrayList<>();

  Corpus(Target target, Random random) {
    this.target = target;
    this.random = random;
  }

  void add(Input input) {
    List<Draft> drafts = input.drafts();
    if (entries.isEmpty()
        || (drafts.size() <= MOST_MESSAGES
            && drafts.stream().allMatch(draft -> draft.length() <= LONGEST_KEPT))) {
      if (entries.size() == MOST_ENTRIES) {
        // The oldest are the well-formed shapes, which stay.
        entries.remove(random.nextInt(MOST_ENTRIES / 8, MOST_ENTRIES));
      }
      entries.add(drafts.stream().map(Member::new).toList());
    }
  }

  /** The smaller of two, as it takes the same change for less of the device's time and ours. */
  private List<Member> pick() {
    List<Member> one = draw();
    List<Member> other = draw();
    return cost(other) < cost(one) ? other : one;
  }

  private static int cost(List<Member> entry) {
    int cost = 0;
    for (Member member : entry) {
      cost += COST_OF_DATAGRAM + member.draft.length();
    }
    return cost;
  }

  /** As often one of the newest as any other. */
  private List<Member> draw() {
    int among = random.nextBoolean() ? entries.size() : Math.min(RECENT, entries.size());
    return entries.get(entries.size() - 1 - random.nextInt(among));
  }

  Input mutate() {
    List<Member> entry = pick();
    int chosen = random.nextInt(entry.size());
    List<Draft> drafts = new ArrayList<>(entry.size() + 1);
    entry.forEach(member -> drafts.add(member.draft));
    drafts.set(chosen, mutate(entry.get(chosen)));
    if (random.nextInt(16) == 0) {
      drafts.add(random.nextInt(drafts.size() + 1), pick().get(0).draft);
    }
    return Input.of(drafts);
  }

  private List<Field> fields(Member member) {
    if (member.fields == null) {
      member.fields = target.locate(member.draft);
    }
    return member.fields;
  }

  private Draft mutate(Member member) {
    Draft draft = member.draft.named("");
    List<Field> fields = fields(member);
    int way = fields.isEmpty() ? 7 : random.nextInt(8);
    if (way < 4) {
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        draft = edit(draft, fields.get(random.nextInt(fields.size())));
      }
      return draft;
    }
    if (way == 4) {
      return splice(draft, fields.get(random.nextInt(fields.size())));
    }
    if (way == 5 && target.isSecured() && random.nextInt(4) == 0) {
      int fromEnd = 1 + random.nextInt(draft.length() + MessageCipher.SIGNATURE_LENGTH);
      return draft.damaged(
          new Draft.Damage(fromEnd, random.nextBoolean() ? 0 : random.nextInt(256)));
    }
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      draft = Noise.add(draft, random);
    }
    return draft;
  }

  private Draft edit(Draft draft, Field field) {
    if (!Boundaries.isNumeric(field) || random.nextInt(4) == 0) {
      byte[] bytes = new byte[field.length()];
      random.nextBytes(bytes);
      return draft.replace(field.offset(), field.end(), bytes);
    }
    List<Boundaries.Boundary> wrong =
        Boundaries.of(
            field, draft.number(field), draft.length() - field.end(), target.fields().size());
    return draft.withNumber(field, wrong.get(random.nextInt(wrong.size())).value());
  }

  /** The start of one message and the end of another, joined where a field starts in each. */
  private Draft splice(Draft draft, Field from) {
    Member other = pick().get(0);
    List<Field> theirs = fields(other);
    int start = theirs.isEmpty() ? 0 : theirs.get(random.nextInt(theirs.size())).offset();
    return draft.replace(
        from.offset(),
        draft.length(),
        Arrays.copyOfRange(other.draft.clear().toArray(), start, other.draft.length()));
  }
}
