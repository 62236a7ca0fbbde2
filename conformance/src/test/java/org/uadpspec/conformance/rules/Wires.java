package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.DeviceTraffic;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.security.MessageCipher;
import org.uadpspec.spec.security.SecurityKey;
import org.uadpspec.spec.security.SecurityPolicy;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Vlan;

/** Writes messages as hexadecimal text, apart from the encoder, and judges them. */
final class Wires {
  static final long START = 1_800_000_000L * SECOND;
  static final Address.Udp SENDER = Address.Udp.loopback(50_000);
  static final Address.Udp RECEIVER = Address.Udp.loopback(4840);
  static final String KEY_DATA = "0123456789abcdef".repeat(6) + "01234567";

  /** The keys of tokens 1 and 2, as a profile lists them. */
  static final String KEYS =
      "keys: [{tokenId: 1, keyData: '"
          + KEY_DATA
          + "'}, {tokenId: 2, keyData: '"
          + KEY_DATA
          + "'}]";

  private static final MessageCipher CIPHER =
      new MessageCipher(new SecurityKey(1, SecurityPolicy.AES128_CTR, Bytes.hex(KEY_DATA)));

  private Wires() {}

  static String u8(long value) {
    return le(value, 1);
  }

  static String u16(long value) {
    return le(value, 2);
  }

  static String u32(long value) {
    return le(value, 4);
  }

  static String u64(long value) {
    return le(value, 8);
  }

  private static String le(long value, int width) {
    return HexFormat.of().toHexDigits(Long.reverseBytes(value)).substring(0, 2 * width);
  }

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  /** Encrypts from the given block, behind the nonce that ends {@code header}. */
  static String encrypted(String header, String payload, int firstBlock) {
    byte[] head = bytes(header);
    byte[] data = bytes(payload);
    CIPHER.crypt(data, 0, data.length, Bytes.of(head, head.length - 8, head.length), firstBlock);
    return HexFormat.of().formatHex(data);
  }

  static String signed(String message) {
    byte[] data = bytes(message);
    return message + HexFormat.of().formatHex(CIPHER.sign(data, data.length));
  }

  static Datagram udp(long time, String hex) {
    return Datagram.of(START + time, SENDER, RECEIVER, bytes(hex));
  }

  static Datagram ethernet(long time, Vlan vlan, String hex) {
    return Datagram.ofEthernet(
        START + time, new Address.Mac(1), new Address.Mac(2), vlan, bytes(hex));
  }

  /** Judges a capture in which every datagram is known to be UADP. */
  static Findings judge(Profile profile, List<Datagram> capture, boolean sawStart) {
    Findings findings = new Findings(profile.edition());
    Judge judge = new Judge(profile, findings);
    DeviceTraffic device = new DeviceTraffic(profile, judge::accept);
    Decoder decoder = profile.decoder();
    if (sawStart) {
      judge.deviceStarted(START);
    }
    for (int i = 0; i < capture.size(); i++) {
      device.accept(Message.of(capture.get(i).withFrame(i + 1), decoder));
    }
    judge.finish();
    return findings;
  }

  static Result result(Findings findings, Requirement requirement) {
    return findings.result(requirement, r -> "not exercised");
  }

  /** The failures, each as its id and what a user reads. */
  static List<String> failures(Findings findings) {
    return Arrays.stream(Requirement.values())
        .map(requirement -> result(findings, requirement))
        .filter(result -> result.verdict() == Verdict.FAIL)
        .map(result -> result.requirement().id() + ": " + result.evidence().get(0).message())
        .toList();
  }
}
