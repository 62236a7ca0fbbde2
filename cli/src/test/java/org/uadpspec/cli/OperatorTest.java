package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class OperatorTest {
  private final StringWriter err = new StringWriter();

  private Console console(InputStream in, boolean terminal) {
    return new Console(in, new PrintWriter(new StringWriter()), new PrintWriter(err), terminal);
  }

  private static InputStream typed(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Test
  void eachLineConfirmsOneRequestAndTheEndOfInputNone() {
    Operator operator = new Operator(console(typed("done\n"), false), () -> false);

    assertThat(operator.ask("Restart it.")).isTrue();
    assertThat(operator.ask("Again.")).isFalse();
    assertThat(err.toString().lines()).containsExactly("Restart it.", "Again.");
  }

  @Test
  void anEnterFromBeforeTheRequestDoesNotCountOnATerminal() {
    assertThat(new Operator(console(typed("\n"), true), () -> false).ask("Restart it.")).isFalse();
  }

  @Test
  void aSilentInputHoldsUpNeitherAStopNorAnUnattendedRun() throws IOException {
    try (PipedOutputStream keys = new PipedOutputStream()) {
      InputStream silent = new PipedInputStream(keys);
      int[] looks = {0};

      assertThat(new Operator(console(silent, true), () -> ++looks[0] > 2).ask("?")).isFalse();
      assertThat(new Operator(console(silent, false), () -> false, Duration.ofMillis(1)).ask("?"))
          .isFalse();
    }
  }
}
