package com.example.axis;

import static com.example.axis.ConformanceTest.AXIS;
import static org.uadpspec.junit.UadpAssertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.junit.Conformance;
import org.uadpspec.junit.ConformanceReport;
import org.uadpspec.junit.UadpCapture;
import org.uadpspec.junit.UadpMessage;

class AssertionsTest {
  @TempDir Path folder;

  @Test
  void startsAtZero() {
    List<byte[]> sent = new ArrayList<>();
    new Axis(sent::add).cycle(1);

    assertThat(UadpMessage.decode(sent.get(0), AXIS))
        .conforms()
        .hasPublisherId(2234)
        .hasSequenceNumber(0)
        .hasFields(1, 0);
  }

  @Test
  void takesOnlyNewMessagesOfItsController() {
    ConformanceReport report = Conformance.inJvm(AXIS, SimulatedAxis::new).run();

    assertThat(report).conforms().passes("filter-publisher", "seq-ignore-older");
  }

  @Test
  void staysInItsGroup() {
    Path capture = recorded();

    assertThat(UadpCapture.read(capture, AXIS))
        .conforms()
        .messages()
        .allSatisfy(message -> assertThat(message).hasWriterGroupId(100));
  }

  @TestFactory
  Stream<DynamicTest> itsRecordingConforms() {
    Path capture = recorded();
    return Conformance.ofCapture(capture, AXIS).strict().tests();
  }

  private Path recorded() {
    Conformance.inJvm(AXIS, SimulatedAxis::new).only("nm-well-formed").reportTo(folder).run();
    return folder.resolve("evidence.pcapng");
  }
}
