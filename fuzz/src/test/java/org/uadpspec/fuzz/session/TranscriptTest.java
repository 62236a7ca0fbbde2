package org.uadpspec.fuzz.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.uadpspec.conformance.control.DeviceControl;

class TranscriptTest {
  private static Symptom crash(int code, String output) {
    Transcript transcript = new Transcript();
    transcript.add("value=1");
    transcript.acquit();
    output.lines().forEach(transcript::add);
    return transcript.crash(new DeviceControl.Exit(code));
  }

  private static String report(int pid, String function) {
    return "=="
        + pid
        + "==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x60"
        + pid
        + "\n    #0 0x55"
        + pid
        + " in "
        + function
        + " a.c:1\n    #1 0x56 in main a.c:9";
  }

  @Test
  void sanitizerReportsAreToldApartByTheirFramesAndNotTheirAddresses() {
    Symptom first = crash(1, report(11, "decode"));

    assertThat(first.observed())
        .isEqualTo("AddressSanitizer: heap-buffer-overflow in decode < main");
    assertThat(first.isSameFault(crash(1, report(22, "decode")))).isTrue();
    assertThat(first.resembles(crash(1, report(11, "clear")))).isFalse();
  }

  @Test
  void stackTracesOfJavaAndPythonNameThePlace() {
    assertThat(crash(1, "java.lang.Error\n\tat a.B.read(B.java:7)").site())
        .endsWith("a.B.read(B.java:7)");
    assertThat(
            crash(
                    1,
                    "  File \"d.py\", line 9, in main\n  File \"d.py\", line 4, in read\nIndexError")
                .site())
        .endsWith("line 4 < \"d.py\", line 9");
  }

  @Test
  void anEverydayLineSaysNothingOfTheFault() {
    assertThat(crash(139, "value=7").isSameFault(crash(139, "value=7"))).isFalse();
    assertThat(crash(139, "bad index").isSameFault(crash(139, "bad index"))).isTrue();
    assertThat(crash(139, "bad index").resembles(crash(139, "bad size"))).isFalse();
  }
}
