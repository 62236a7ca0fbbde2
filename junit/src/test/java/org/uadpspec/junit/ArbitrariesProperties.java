package org.uadpspec.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;

class ArbitrariesProperties {
  @Provide
  Arbitrary<UadpMessage> messages() {
    return UadpArbitraries.messages();
  }

  @Provide
  Arbitrary<Tuple.Tuple2<DeviceProfile, UadpMessage>> keyFrames() {
    List<DeviceProfile> devices =
        Stream.of("flexible", "fixed", "pair", "wildcard")
            .map(ArbitrariesProperties::device)
            .toList();
    return Arbitraries.of(devices)
        .flatMap(device -> UadpArbitraries.keyFramesFor(device).map(m -> Tuple.of(device, m)));
  }

  @Property(tries = 500, seed = "1")
  void messagesBreakNoRuleAndDecodeToWhatTheySay(@ForAll("messages") UadpMessage message) {
    ConformanceReport report = MessageAssert.judged(message);

    assertThat(report.verdict()).as("%s", report).isEqualTo(Verdict.PASS);
    assertThat(content(UadpMessage.decode(message.bytes())))
        .usingRecursiveComparison()
        .isEqualTo(content(message));
    Statistics.collect(message.dataSetMessages().get(0).type());
    Statistics.coverage(
        seen ->
            Stream.of("KEY_FRAME", "DELTA_FRAME", "EVENT", "KEEP_ALIVE")
                .map(UadpDataSetMessage.Type::valueOf)
                .forEach(type -> seen.check(type).count(count -> count > 25)));
  }

  @Property(tries = 200, seed = "2")
  void keyFramesFitTheReader(@ForAll("keyFrames") Tuple.Tuple2<DeviceProfile, UadpMessage> pair) {
    UadpMessage message = pair.get2();

    assertThat(MessageAssert.judged(message).verdict())
        .as("%s", MessageAssert.judged(message))
        .isEqualTo(Verdict.PASS);
    assertThat(content(UadpMessage.decode(message.bytes(), pair.get1())))
        .usingRecursiveComparison()
        .isEqualTo(content(message));
  }

  @Provide
  Arbitrary<UadpMessage> slots() {
    return UadpArbitraries.keyFramesFor(
        DeviceProfile.parse(
            """
            name: slots
            subscriber:
              readers:
                - &reader
                  publisherId: {type: UInt16, value: 5}
                  writerGroupId: 1
                  networkMessageNumber: 1
                  dataSetWriterId: 8
                  layout: periodic-fixed
                  fields: [{name: value, type: UInt32}]
                - {<<: *reader, dataSetWriterId: 7}
                - {<<: *reader, dataSetWriterId: 9, networkMessageNumber: 2}
            """));
  }

  @Property(tries = 20, seed = "3")
  void slotsAreThoseOfOneNetworkMessageInTheirOrder(@ForAll("slots") UadpMessage message) {
    int networkMessageNumber = message.bytes()[11];

    assertThat(message.dataSetMessages().stream().map(UadpDataSetMessage::dataSetWriterId).toList())
        .isEqualTo(networkMessageNumber == 1 ? List.of(7, 8) : List.of(9));
  }

  @Example
  void keyFramesNeedAReaderWithoutSecurity() {
    assertThatThrownBy(() -> UadpArbitraries.keyFramesFor(device("secured")))
        .hasMessageContaining("secured messages only");
    assertThatThrownBy(() -> UadpArbitraries.keyFramesFor(Devices.profile("s2opc-basic")))
        .hasMessageContaining("no subscriber.readers");
  }

  private static DeviceProfile device(String name) {
    return DeviceProfile.read(Path.of("../conformance/src/test/resources/devices", name + ".yaml"));
  }

  private static List<?> content(UadpMessage message) {
    return List.of(
        message.error(),
        message.publisherId(),
        message.writerGroupId(),
        message.groupVersion(),
        message.sequenceNumber(),
        message.dataSetMessages().stream()
            .map(
                m ->
                    List.of(
                        m.dataSetWriterId(), m.type(), m.isValid(), m.sequenceNumber(), m.fields()))
            .toList());
  }
}
