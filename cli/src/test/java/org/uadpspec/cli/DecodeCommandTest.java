package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.Invocation.pcap;
import static org.uadpspec.cli.Invocation.profile;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DecodeCommandTest {
  @Test
  void jsonlHasTheKeysOfWhatIsPresentAndNoOthers() throws IOException {
    JsonNode basic = firstOf("open62541-basic");
    assertThat(basic.fieldNames())
        .toIterable()
        .contains("frame", "publisherId", "writerGroupId", "sequenceNumber", "dataSetMessages");
    assertThat(basic.at("/dataSetMessages/0").fieldNames())
        .toIterable()
        .contains("dataSetWriterId", "valid", "sequenceNumber", "fields");

    JsonNode dynamic = firstOf("open62541-dynamic");
    assertThat(dynamic.fieldNames()).toIterable().doesNotContain("writerGroupId", "sequenceNumber");
    assertThat(dynamic.get("publisherId").isTextual()).isTrue();
  }

  @Test
  void rawDataNeedsTheProfile() {
    String name = "open62541-raw-strings-arrays";

    assertThat(Invocation.of("decode", pcap(name), "--device", profile(name)).out())
        .contains("field2 = abc");
    assertThat(Invocation.of("decode", pcap(name)).out()).isNotEmpty().doesNotContain("field2");
  }

  @Test
  void oneFrameIsShownFieldByField() {
    Invocation decode = Invocation.of("decode", pcap("open62541-basic"), "--frame", 3);

    assertThat(decode.exit()).isZero();
    assertThat(decode.out()).containsOnlyOnce("GroupHeader.WriterGroupId");
    assertThat(Invocation.of("decode", pcap("open62541-basic"), "--frame", 61).exit()).isEqualTo(3);
  }

  private static JsonNode firstOf(String name) throws IOException {
    return Invocation.of("decode", pcap(name), "--format", "jsonl").firstLine();
  }
}
