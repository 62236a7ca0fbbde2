package org.uadpspec.fuzz.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.input.Traits;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.ParseError;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.value.Value;

class SearchTest {
  private static final Profile PROFILE = ProfileReader.read(Path.of("../profiles/reference.yaml"));

  private static Search search(long seed, Shard shard) {
    return new Search(Target.of(PROFILE), List.of(), seed, shard);
  }

  private static List<Input> sweep(Search search) {
    List<Input> inputs = new ArrayList<>();
    while (search.swept() < 1) {
      inputs.add(search.next());
    }
    return inputs;
  }

  private static List<Input> take(Search search, int count) {
    return Stream.generate(search::next).limit(count).toList();
  }

  @Test
  void theSweepIsFixedAndTheSeedDecidesTheRest() {
    Search one = search(1, Shard.WHOLE);
    Search same = search(1, Shard.WHOLE);
    Search other = search(2, Shard.WHOLE);
    List<Input> sweep = sweep(one);

    assertThat(sweep(same).equals(sweep) && sweep(other).equals(sweep)).isTrue();
    List<Input> generated = take(one, 600);
    assertThat(take(same, 600).equals(generated)).isTrue();
    assertThat(take(other, 600).equals(generated)).isFalse();
  }

  @Test
  void shardsShareTheSweepEvenlyAndNeverOverlap() {
    Set<Input> whole = new HashSet<>(sweep(search(1, Shard.WHOLE)));
    Set<Input> all = new HashSet<>();
    for (int number = 1; number <= 2; number++) {
      Search search = search(1, new Shard(number, 2));
      Set<Input> share = new HashSet<>(sweep(search));
      assertThat((double) share.size() / whole.size()).isBetween(0.47, 0.53);
      share.addAll(take(search, 500));
      assertThat(Collections.disjoint(all, share)).isTrue();
      all.addAll(share);
    }
    assertThat(all.containsAll(whole)).isTrue();
  }

  @Test
  void theStartOfTheSweepReachesEveryTypeAndBreaksEveryPart() {
    Target target = Target.of(PROFILE).get(0);
    Set<ParseError.Part> broken = EnumSet.noneOf(ParseError.Part.class);
    Set<Integer> types = new HashSet<>();
    for (Input input : take(search(1, Shard.WHOLE), 2000)) {
      Decoded decoded = target.number(input.drafts().get(0), 0).decoded();
      Optional.ofNullable(decoded.error()).ifPresent(error -> broken.add(error.part()));
      decoded.message().dataSetMessages().stream()
          .flatMap(message -> message.values().stream())
          .filter(Value.Variant.class::isInstance)
          .forEach(value -> types.add(((Value.Variant) value).typeId()));
    }
    assertThat(types).containsAll(IntStream.rangeClosed(0, 25).boxed().toList());
    // These take a reader with keys, a fixed layout or monitoring.

    assertThat(EnumSet.complementOf(EnumSet.copyOf(broken)))
        .isSubsetOf(
            ParseError.Part.SIGNATURE,
            ParseError.Part.STATUS_BLOCK,
            ParseError.Part.RAW_DATA,
            ParseError.Part.DATA_SET_OFFSET,
            ParseError.Part.CONFIGURED_SIZE);
  }

  @Test
  void everyTruncationOfAGoodMessageIsSent() {
    Draft good = Target.of(PROFILE).get(0).good(Target.ORDINARY);
    Set<Input> sweep = new HashSet<>(sweep(search(1, Shard.WHOLE)));

    assertThat(IntStream.range(0, good.length()))
        .allMatch(length -> sweep.contains(Input.of(good.cut(length))));
  }

  @Test
  void seedsOfAnotherStackGetTheReadersIds() throws Exception {
    Target target = Target.of(PROFILE).get(0);
    List<NetworkMessage> seeds =
        Seeds.read(PROFILE, List.of(Path.of("../pcaps/open62541-all-types.pcap")));
    Draft adopted = Seeds.adopt(target, seeds.get(0));
    Decoded decoded = target.number(adopted, 500).decoded();

    assertThat(decoded.header().publisherId()).isEqualTo(target.reader().publisherId());
    assertThat(decoded.header().dataSetWriterIds()).contains(7);
    assertThat(decoded.message().dataSetMessages().get(0).values())
        .isEqualTo(seeds.get(0).dataSetMessages().get(0).values());
    assertThat(take(new Search(List.of(target), seeds, 1, Shard.WHOLE), 3))
        .contains(Input.of(adopted));
  }

  @Test
  void onlyAnInputThatTakesANewPathIsNew() {
    Target target = Target.of(PROFILE).get(0);
    Novelty novelty = new Novelty(PROFILE.edition());
    Predicate<Draft> isNew =
        draft -> {
          List<Numbered> messages = List.of(target.number(draft, 0));
          return novelty.isNew(messages, Traits.of(target, messages));
        };

    assertThat(Stream.of(target.good(1), target.good(2), target.good(1).cut(5)).map(isNew::test))
        .containsExactly(true, false, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/8", "9/8", "2", "1/0", "a/b", "1/1000"})
  void aWrongShardIsRefused(String text) {
    assertThatThrownBy(() -> Shard.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("shard");
  }
}
