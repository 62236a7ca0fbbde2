package org.uadpspec.conformance.report;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TmpTest {
  @Test
  void x() throws IOException {
    ReportFolder.create(Path.of("/tmp/team/adopt-work/sample")).write(Samples.full("press"));
  }
}
