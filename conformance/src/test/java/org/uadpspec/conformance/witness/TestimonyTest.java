package org.uadpspec.conformance.witness;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TestimonyTest {
  @Test
  void longValuesTakeLittleRoomAndStillDiffer() {
    String one = Testimony.canonical("x".repeat(60_000) + "1");

    assertThat(one).hasSizeLessThan(256).isEqualTo(Testimony.canonical(one));
    assertThat(one).isNotEqualTo(Testimony.canonical("x".repeat(60_000) + "2"));
  }

  @Test
  void onlyTheLatestValuesAreKept() {
    Testimony testimony = new Testimony();
    for (int time = 0; time < 5000; time++) {
      testimony.saw(new Testimony.Sighting(time, 0, 0, "1", true));
    }

    assertThat(testimony.firstShowing(0, "1", 0).time()).isEqualTo(5000 - 4096);
  }
}
