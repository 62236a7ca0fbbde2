package org.uadpspec.conformance.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FingerprintsTest {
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
}
