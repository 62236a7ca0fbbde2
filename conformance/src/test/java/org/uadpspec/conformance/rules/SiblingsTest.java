package org.uadpspec.conformance.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;

class SiblingsTest {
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
