package com.example.axis;

import static com.example.axis.ConformanceTest.AXIS;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.uadpspec.junit.UadpArbitraries;
import org.uadpspec.junit.UadpMessage;

class PropertiesTest {
  @Provide
  Arbitrary<UadpMessage> setpoints() {
    return UadpArbitraries.keyFramesFor(AXIS);
  }

  @Property(seed = "1")
  void movesToAnySetpoint(@ForAll("setpoints") UadpMessage message) {
    Axis axis = new Axis(datagram -> {});
    axis.receive(message.bytes());
    assertThat(axis.position()).isEqualTo(message.dataSetMessages().get(0).fields().get(0));
  }

  @Provide
  Arbitrary<UadpMessage> strangers() {
    return UadpArbitraries.messages();
  }

  @Property(seed = "1")
  void staysPutForOtherTraffic(@ForAll("strangers") UadpMessage message) {
    Axis axis = new Axis(datagram -> {});
    axis.receive(message.bytes());
    assertThat(axis.position()).isZero();
  }
}
