package org.uadpspec.fuzz.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.uadpspec.conformance.learn.ConfigurationFile;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.conformance.rules.Judge;
import org.uadpspec.conformance.run.CaptureCheck;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.codec.Field;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.CaptureReader;
import org.uadpspec.wire.capture.PcapngWriter;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.framing.Datagram;

/**
 * The Jazzer target for our own parsers. An input's first byte picks the parser. Each may refuse
 * the rest with its own exception; any other exception, a hang or a huge allocation is a fault.
 */
public final class Parsers {
  /** The parsers, each with the files that it starts from. */
  enum Parser {
    CAPTURE("../pcaps", ".pcap"),
    UADP("../pcaps", ".pcap"),
    PROFILE("../conformance/src/test/resources/devices", ".yaml"),
    CONFIGURATION("src/test/resources/parsers", ".uabinary");

    final String folder;
    final String suffix;

    Parser(String folder, String suffix) {
      this.folder = folder;
      this.suffix = suffix;
    }
  }

  private static final List<Parser> PARSERS = List.of(Parser.values());
  private static final int LONGEST_SEED = 1500;
  private static final Address HERE = new Address.Udp(InetAddress.getLoopbackAddress(), 4840);
  private static final List<Profile> PROFILES =
      Stream.concat(
              Stream.of(Profile.NONE),
              Stream.of("raw-strings-arrays", "periodic-fixed", "encrypted-aes128")
                  .map(name -> ProfileReader.read(Path.of("../pcaps/open62541-" + name + ".yaml"))))
          .toList();

  private static Path scratch;

  private Parsers() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    int choice = input[0] & 0xff;
    byte[] bytes = Arrays.copyOfRange(input, 1, input.length);
    Profile profile = PROFILES.get(choice / PARSERS.size() % PROFILES.size());
    switch (PARSERS.get(choice % PARSERS.size())) {
      case CAPTURE -> capture(bytes, profile);
      case UADP -> uadp(bytes, profile);
      case PROFILE -> profile(bytes);
      case CONFIGURATION -> configuration(bytes);
    }
  }

  private static void capture(byte[] bytes, Profile profile) {
    try (CapturedDatagrams capture =
        CapturedDatagrams.open(new ByteArrayInputStream(bytes), "input")) {
      CaptureCheck.run(capture, "input", profile, Selection.ALL);
    } catch (CaptureException refused) {
      // That is an answer.
    }
  }

  private static void uadp(byte[] bytes, Profile profile) {
    Decoded decoded = profile.decoder().decode(bytes);
    for (Field field : decoded.fields().fields()) {
      if (field.offset() < 0 || field.length() < 0 || field.end() > bytes.length) {
        throw new AssertionError(field + " lies outside the message");
      }
    }
    if (decoded.error() != null && decoded.error().offset() > bytes.length) {
      throw new AssertionError(decoded.error() + " lies outside the message");
    }
    Encoder.cleartext(decoded.message());
    decoded.message().dataSetMessages().forEach(message -> message.values().forEach(ValueText::of));
    Judge judge = new Judge(profile, new Findings(profile.edition()));
    judge.accept(new Message(Datagram.of(0, HERE, HERE, bytes), decoded));
    judge.finish();
  }

  private static void profile(byte[] bytes) {
    try {
      ProfileReader.parse(new String(bytes, UTF_8)).decoder();
    } catch (ProfileException refused) {
      // That is an answer.
    }
  }

  private static void configuration(byte[] bytes) throws IOException {
    if (scratch == null) {
      scratch = Files.createTempFile(Path.of("target"), "jazzer", ".uabinary");
      scratch.toFile().deleteOnExit();
    }
    try {
      ConfigurationFile.learn(Files.write(scratch, bytes), null);
    } catch (ProfileException refused) {
      // That is an answer.
    }
  }

  /** Fills a corpus with the starts of our own files. */
  static void seed(Path corpus) throws IOException, CaptureException {
    for (Parser parser : PARSERS) {
      try (Stream<Path> files = Files.list(Path.of(parser.folder))) {
        for (Path file :
            files.filter(f -> f.toString().endsWith(parser.suffix)).sorted().toList()) {
          List<byte[]> seeds =
              parser == Parser.UADP
                  ? firstDatagram(file)
                  : parser == Parser.CAPTURE
                      ? bothFormats(file)
                      : List.of(Files.readAllBytes(file));
          for (int i = 0; i < seeds.size(); i++) {
            byte[] input =
                ByteBuffer.allocate(1 + seeds.get(i).length)
                    .put((byte) PARSERS.indexOf(parser))
                    .put(seeds.get(i))
                    .array();
            Files.write(corpus.resolve(parser + "-" + i + "-" + file.getFileName()), input);
          }
        }
      }
    }
  }

  private static List<byte[]> firstDatagram(Path file) throws CaptureException {
    try (CapturedDatagrams capture = CapturedDatagrams.open(file)) {
      return List.of(capture.next().payload());
    }
  }

  private static List<byte[]> bothFormats(Path file) throws IOException, CaptureException {
    ByteArrayOutputStream pcapng = new ByteArrayOutputStream();
    try (CaptureReader reader = CaptureReader.open(file);
        PcapngWriter writer = new PcapngWriter(pcapng);
        InputStream pcap = Files.newInputStream(file)) {
      writer.write(reader.next());
      writer.flush();
      return List.of(pcap.readNBytes(LONGEST_SEED), pcapng.toByteArray());
    }
  }
}
