package org.uadpspec.conformance.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;

/** What the rules remember of earlier messages, and when they forget it. */
class MemoryTest {
  @Test
  void theLatestOfTheLast64ChecksumsIsFound() {
    Fingerprints prints = new Fingerprints(new Fingerprints.Budget());
    List<Long> added = new ArrayList<>();
    Random random = new Random(1);
    for (int second = 0; second < 2000; second++) {
      // Few values in few buckets, so that they repeat and collide.
      long checksum = 64L * random.nextInt(100);
      int latest = added.lastIndexOf(checksum);
      Fingerprints.Print found = prints.find(checksum);
      assertThat(found == null ? -1 : found.time / 1_000_000_000)
          .isEqualTo(latest >= second - 64 ? latest : -1);
      prints.add(checksum, second * 1_000_000_000L);
      added.add(checksum);
    }
  }

  @Test
  void allPublishersShareTheRoomForNonces() {
    Siblings.Budget budget = new Siblings.Budget();
    Siblings first = withNonces(budget);
    for (int publisher = 1; publisher < 2500; publisher++) {
      withNonces(budget);
    }
    assertThat(remembers(first, 30)).isTrue();
    assertThat(remembers(withNonces(budget), 0)).isTrue();
    assertThat(remembers(withNonces(budget), 30)).isFalse();
    first.release();
    assertThat(remembers(withNonces(budget), 30)).isTrue();
  }

  private static Siblings withNonces(Siblings.Budget budget) {
    Siblings publisher = new Siblings(budget);
    for (int number = 0; number < 64; number++) {
      publisher.reusesNonce(nonce(number), new byte[] {1});
    }
    return publisher;
  }

  private static boolean remembers(Siblings publisher, int number) {
    return publisher.reusesNonce(nonce(number), new byte[] {2});
  }

  private static SecurityHeader nonce(int number) {
    return new SecurityHeader(SecurityHeader.SIGNED, 1, Bytes.of(new byte[] {(byte) number}), 0);
  }
}
