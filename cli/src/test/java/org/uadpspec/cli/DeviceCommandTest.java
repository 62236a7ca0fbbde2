package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.device.Defect;

class DeviceCommandTest {
  @TempDir Path folder;

  private Path profile() throws IOException {
    return Axis.onLoopback("127.0.0.1").save(folder);
  }

  @Test
  void listsEachFaultWithTheRequirementThatCatchesIt() {
    Invocation run = Invocation.of("device", "--list-faults");

    assertThat(run.exit()).isZero();
    assertThat(run.out().lines())
        .hasSize(Defect.all().size())
        .anyMatch(
            line -> line.matches("takes-invalid +dsm-invalid-ignored +test +the valid bit .*"));
  }

  @Test
  void runsForItsTimeWithFaultsChoicesAndAMutation() throws IOException {
    Invocation run =
        Invocation.of(
            "device",
            "--device=" + profile(),
            "--time=50ms",
            "--fault=no-wrap,any-group",
            "--choice=image-kept",
            "--mutation=r11-dropped");

    assertThat(run.exit()).as("%s", run).isZero();
    assertThat(run.out()).contains("axis is running with the faults [no-wrap, any-group]");
  }

  @ParameterizedTest
  @CsvSource({
    "--fault=takes-invalide, did you mean 'takes-invalid'?",
    "--choice=image-keep, did you mean 'image-kept'?",
    "--mutation=r11-droped, did you mean 'r11-dropped'?",
    "--time=soon, --time"
  })
  void refusesWhatItDoesNotKnow(String option, String text) throws IOException {
    Invocation run = Invocation.of("device", "--device", profile(), option);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(text);
  }

  @Test
  void needsAProfile() {
    Invocation run = Invocation.of("device");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--device PROFILE, or --list-faults");
  }
}
