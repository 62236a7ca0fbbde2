package org.uadpspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.cli.Invocation.ids;
import static org.uadpspec.wire.testing.InOwnNetwork.FAR;
import static org.uadpspec.wire.testing.InOwnNetwork.NEAR;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.wire.testing.InOwnNetwork;

/** `test` against `device` on each real link. A late tester may leave a case without verdict. */
@SuppressWarnings("try") // a device only has to run while it is tested
class RealLinkTest {
  private static final String ONLY =
      "--only=ver-group-matches,eth-ethertype,sub-delta-applied,filter-writer";

  private static void assertCase(JsonNode report, String id, String verdict) {
    JsonNode result =
        report
            .get("results")
            .valueStream()
            .filter(each -> each.get("id").asText().equals(id))
            .findFirst()
            .orElseThrow();
    assertThat(result.get("verdict").asText()).as("%s", result).isIn(verdict, "inconclusive");
  }

  private static void assertTellsSoundFromFaulty(Path folder, Axis tester, Axis device)
      throws Exception {
    try (AutoCloseable sound = device.run(folder)) {
      Invocation run = tester.test(folder, ONLY);
      JsonNode report = Invocation.report(folder);

      assertThat(run.exit()).as("%s", run).isIn(0, 3);
      assertThat(run.out()).doesNotContain("No case is blamed");
      assertThat(ids(report, "pass")).contains("ver-group-matches");
      assertCase(report, "sub-delta-applied", "pass");
      assertCase(report, "filter-writer", "pass");
    }
    try (AutoCloseable faulty = device.run(folder, "--fault", "group-version-zero,drops-deltas")) {
      Invocation run = tester.test(folder, ONLY);
      JsonNode report = Invocation.report(folder);

      assertThat(run.exit()).as("%s", run).isOne();
      assertThat(ids(report, "fail"))
          .contains("ver-group-matches")
          .isSubsetOf(List.of("ver-group-matches", "sub-delta-applied"));
      assertCase(report, "sub-delta-applied", "fail");
    }
  }

  @Test
  void unicast(@TempDir Path folder) throws Exception {
    Axis axis = Axis.onLoopback("127.0.0.1");
    assertTellsSoundFromFaulty(folder, axis, axis);
  }

  /** In a namespace, since the machine's own loopback may have no IPv6. */
  @Test
  @InOwnNetwork
  void ipv6Loopback(@TempDir Path folder) throws Exception {
    Axis axis = Axis.on("opc.udp://[::1]:4841", "opc.udp://[::1]:4842");
    assertTellsSoundFromFaulty(folder, axis, axis);
  }

  @Test
  @InOwnNetwork
  void multicast(@TempDir Path folder) throws Exception {
    Axis axis = Axis.on("opc.udp://239.1.2.3:4840", "opc.udp://239.1.2.3:4840");
    assertTellsSoundFromFaulty(folder, axis.through(NEAR), axis.through(FAR));

    Invocation noRoute = axis.test(folder);
    assertThat(noRoute.exit()).isEqualTo(2);
    assertThat(noRoute.err()).contains("no multicast route", "interface");
    assertThat(axis.through("naer").test(folder).err()).contains("'naer'", "far, lo, near");
    try (AutoCloseable device = axis.through(FAR).run(folder)) {
      Invocation elsewhere = axis.through("lo").control("startupTime: 100ms").test(folder);
      assertThat(elsewhere.exit()).as("%s", elsewhere).isEqualTo(3);
      assertThat(elsewhere.out())
          .contains("Heard nothing at opc.udp://239.1.2.3", "on lo", "wrong transport.interface");
    }
  }

  @Test
  @InOwnNetwork(needsLibpcap = true)
  void ethernetWithVlanIdAndPriority(@TempDir Path folder) throws Exception {
    Axis axis = Axis.on("opc.eth://03-00-00-00-00-01:3.5", "opc.eth://03-00-00-00-00-02:4094.2");
    assertTellsSoundFromFaulty(folder, axis.through(NEAR), axis.through(FAR));
    assertThat(ids(Invocation.report(folder), "pass")).contains("eth-ethertype");

    try (AutoCloseable device = axis.through(FAR).run(folder, "--fault", "vlan-bits-misplaced")) {
      Invocation run = axis.through(NEAR).test(folder, "--only", "eth-ethertype");
      assertThat(run.exit()).as("%s", run).isOne();
    }
  }
}
