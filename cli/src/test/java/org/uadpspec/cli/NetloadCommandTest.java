package org.uadpspec.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.conformance.device.Faults;
import org.uadpspec.conformance.device.HostedDevice;
import org.uadpspec.conformance.netload.DryRun;
import org.uadpspec.conformance.netload.LoadClass;
import org.uadpspec.conformance.netload.LoadClasses;
import org.uadpspec.conformance.netload.Plan;
import org.uadpspec.conformance.netload.Scenario;
import org.uadpspec.conformance.netload.Wiring;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.link.Nic;
import org.uadpspec.wire.testing.InOwnNetwork;
import org.uadpspec.wire.testing.Prerequisites;

class NetloadCommandTest {
  private static final Path REFERENCE = Path.of("../profiles/reference.yaml");

  /** The protocol that tshark must find in each frame of a scenario, where the names differ. */
  private static final Map<String, String> PROTOCOLS =
      Stream.of(
              "multicast=ethertype:data arp-request=arp arp-announce=arp udp-broadcast=ip:udp ipv6-multicast=ipv6:udp",
              "filtered-multicast=ip:udp icmp-echo=icmp ip-fragments=ip opcua-connect=tcp mld=icmpv6",
              "profinet-cyclic=pn_rt profinet-alarm=pn_io dcp=pn_dcp ptcp=pn_ptcp mrp=pn_mrp ethercat=ecat",
              "powerlink=epl sercos=siii gptp=ptp")
          .flatMap(line -> Stream.of(line.split(" ")))
          .collect(
              Collectors.toMap(pair -> pair.split("=", -1)[0], pair -> pair.split("=", -1)[1]));

  private static Path onEthernet(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("device.yaml"),
        Files.readString(REFERENCE)
                .replace("opc.udp://127.0.0.1:4841", "opc.eth://03-00-00-00-00-01")
                .replace(
                    "opc.udp://127.0.0.1:4842", "opc.eth://03-00-00-00-00-01\n  interface: far")
            + "netload: {watchdog: 500ms, mac: 02-00-00-00-00-02}\n");
  }

  private static List<String> run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).as(String.join(" ", command)).isZero();
    return lines;
  }

  @Test
  void aDryRunListsTheRatesAndTheFullLengths() {
    Invocation run =
        Invocation.of(
            "netload",
            "--device",
            REFERENCE,
            "--class",
            "iii",
            "--link-speed",
            "1G",
            "--full",
            "--dry-run");

    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .containsPattern("uadp-probes +UDP +117.6 s +5.000 %")
        .containsPattern("arp-request +skip: needs an Ethernet interface")
        .contains("Nothing was sent");
  }

  @Test
  void aLabAddsItsOwnClassAndScenario(@TempDir Path folder) throws IOException {
    Path classes =
        Files.writeString(
            folder.resolve("lab.yaml"),
            """
            classes: [{name: lab, rates: {noise: 2%}}]
            scenarios: [{name: large, traffic: not-uadp, rate: noise, sizes: [976]}]
            """);

    Invocation run =
        Invocation.of(
            "netload", "--device", REFERENCE, "--classes", classes, "--class", "lab", "--dry-run");

    assertThat(run.out())
        .containsPattern("large +UDP .* 2.000 % +250.0 +976")
        .contains("1 of 1 scenarios");
  }

  @ParameterizedTest
  @CsvSource({
    "--class IV, 'choose one of I, II, III, overload'",
    "--class I --scenario apr-request, did you mean 'arp-request'",
    "--class I --link-speed fast, no speed such as",
    "--class I --full --time 5s, not both",
    "--class I --write a.pcapng, needs --dry-run",
    "--class I --forward-to nothing0, no interface"
  })
  void aWrongCallIsExplained(String arguments, String words) {
    Invocation run =
        Invocation.of(
            (Object[]) ("netload --device " + REFERENCE + " " + arguments).split(" ", -1));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  @Test
  void thereIsNoDefaultTarget() {
    Invocation run =
        Invocation.of("netload", "--device", Invocation.profile("s2opc-100us"), "--class", "I");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("no default target");
  }

  @Test
  void tsharkReadsEachKindOfFrameAsWhatItClaimsToBe(@TempDir Path folder)
      throws IOException, InterruptedException {
    Prerequisites.require(Prerequisites.succeeds(List.of("tshark", "-v")), "tshark");
    LoadClass loadClass = LoadClasses.named("III", null);
    List<Scenario> wellFormed =
        loadClass.scenarios().stream()
            .filter(s -> !s.name().matches(".*(malformed|uadp|undirected).*"))
            .toList();
    Profile profile =
        ProfileReader.parse(Files.readString(onEthernet(folder)).replace("500ms", "1ms"));
    Nic nic = new Nic("near", Address.Mac.parse("02-00-00-00-00-01"), true, true);
    Path capture = folder.resolve("load.pcapng");
    try (PcapngWriter writer = PcapngWriter.create(capture)) {
      Wiring wiring = new Wiring(profile, profile.transport().subscribes(), null, nic, "");
      DryRun.list(new Plan(loadClass, wellFormed, SECOND, 10_000_000L), wiring, writer, line -> {});
    }

    List<String> frames =
        run(
            ("tshark -n -o ip.check_checksum:TRUE -o udp.check_checksum:TRUE -o tcp.check_checksum:TRUE -o tcp.analyze_sequence_numbers:FALSE -o dns.retransmission_timer:0"
                    + " -T fields -e frame.comment -e frame.protocols -e _ws.expert.severity -r "
                    + capture)
                .split(" ", -1));

    Set<String> seen = new HashSet<>();
    for (String frame : frames) {
      String[] fields = frame.split("\t", -1);
      seen.add(fields[0]);
      assertThat(fields[1] + ":")
          .as(fields[0])
          .contains(":" + PROTOCOLS.getOrDefault(fields[0], fields[0]) + ":");
      assertThat(fields[2])
          .as("warnings and errors in " + fields[0])
          .doesNotContain("6291456", "8388608");
    }
    assertThat(seen).hasSize(31);
  }

  @Test
  @InOwnNetwork(needsLibpcap = true)
  void rawLoadNeedsLeaveOnTheDefaultRouteAndStaysOutOfTheEvidence(@TempDir Path folder)
      throws Exception {
    Path profile = onEthernet(folder);
    run("sh", "-c", "PATH=$PATH:/usr/sbin:/sbin; ip route add default dev near");
    String call =
        "netload --device %s --interface near --class II --scenario uadp-other-publishers,lldp --time 1s --report-dir %s"
            .formatted(profile, folder);

    Invocation refused = Invocation.of((Object[]) call.split(" ", -1));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("'near' carries the default route");

    try (HostedDevice device =
        new HostedDevice(ProfileReader.read(profile), Faults.of(List.of()))) {
      device.start();
      Invocation allowed =
          Invocation.of((Object[]) (call + " --allow-default-route").split(" ", -1));

      // A busy machine may keep the load from being reached, but must not fail the device.
      assertThat(allowed.exit()).as(allowed.out()).isIn(0, 3);
      assertThat(allowed.out())
          .containsPattern("uadp-other-publishers +1%")
          .containsPattern("lldp +1%");
    }
    assertThat(
            Invocation.of("decode", folder.resolve("evidence.pcapng"), "--format", "jsonl").out())
        .contains("\"publisherId\":2234")
        .doesNotContain("\"publisherId\":\"248");
  }
}
