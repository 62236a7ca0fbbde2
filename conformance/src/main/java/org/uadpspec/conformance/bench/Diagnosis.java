package org.uadpspec.conformance.bench;

import static java.util.stream.Collectors.joining;
import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.SEC_COUNTER_BLOCK;
import static org.uadpspec.spec.catalogue.Requirement.SEC_SIGNATURE;
import static org.uadpspec.spec.catalogue.Requirement.SUB_ETH_PADDING;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.DeviceControl;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.conformance.publishing.Sealing;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.link.NetworkUrl;

/**
 * Explains a known-good exchange that did not hold: what was sent where, what was heard instead,
 * and which nearby message the reader does take.
 */
public final class Diagnosis {
  /**
   * A message that differs from the known-good one in one respect.
   *
   * @param proves the requirement that a reader breaks if it takes only this one
   */
  private record Experiment(Stimulus stimulus, String cause, @Nullable Requirement proves) {}

  private Diagnosis() {}

  /** The same id in the other types that can hold it. */
  public static List<PublisherId> retyped(PublisherId id) {
    List<PublisherId> others = new ArrayList<>();
    String text = id.valueText();
    for (PublisherId.Type type : PublisherId.Type.values()) {
      if (type == PublisherId.Type.STRING) {
        others.add(PublisherId.of(text));
      } else if (id.type() != PublisherId.Type.STRING || text.matches("\\d{1,18}")) {
        others.add(PublisherId.of(type, Long.parseUnsignedLong(text)));
      }
    }
    return others.stream()
        .filter(other -> other.type() != id.type() && other.valueText().equals(text))
        .toList();
  }

  private static String sent(Subscriber reader) {
    Bench bench = reader.bench();
    DataSetReader configured = reader.reader();
    return "Sent key frames for %s to %s: publisher %s, writer group %d, writer %d, %s, %s fields%s."
        .formatted(
            configured.name(),
            bench.profile().transport().subscribes(),
            configured.publisherId(),
            configured.writerGroupId(),
            configured.writer().dataSetWriterId(),
            layout(reader.masks(), configured.group().layout()),
            reader.masks().encoding(),
            reader.source().keyring().isSecured()
                ? ", token " + reader.source().keyring().key().tokenId()
                : "");
  }

  /** Why a monitoring reader does not start up with its peer. */
  public static String ofMonitoringReader(Subscriber reader, String trouble, boolean steady) {
    Bench bench = reader.bench();
    if (!bench.watch().hasHeardDevice() || exit(bench) != null) {
      return ofPublisher(bench);
    }
    if (!steady) {
      return "The device publishes, but the tester could not lock to its cycle: "
          + trouble
          + ".\nLikely cause: this machine or the device is too busy for that cycle, or the profile's publishingInterval is not the device's.";
    }
    return sent(reader)
        + "\nThe device publishes, but its reader did not start up: "
        + trouble
        + ".\nLikely cause: the reader's ids, layout or interval in the profile are not the device's, it listens elsewhere, or it is still in Error from an earlier run.";
  }

  /** Why a reader does not take its known-good message. */
  public static String ofReader(Subscriber reader) {
    Bench bench = reader.bench();
    DataSetReader configured = reader.reader();
    Testimony.Sighting shown = reader.testimony().latest(reader.watchedField());
    String heard =
        shown != null
            ? "The witness shows "
                + shown.value()
                + " for '"
                + configured.fields().get(shown.field()).name()
                + "', not what was sent."
            : configured.witnesses().opcua() != null && configured.witnesses().output() == null
                ? "The witness has shown no value."
                : configured.witnesses().echoes().isEmpty()
                    ? "No line of the output matches the witness's pattern."
                    : bench.watch().hasHeardDevice()
                        ? "The device publishes, but not the field of the echo."
                        : heard(bench);
    return sent(reader) + "\n" + heard + "\nLikely cause: " + cause(reader, shown != null);
  }

  /** Why a publisher is not heard. */
  public static String ofPublisher(Bench bench) {
    String exit = exit(bench);
    return heard(bench) + "\nLikely cause: " + (exit == null ? silence(bench) : exit);
  }

  private static String layout(Masks masks, @Nullable HeaderLayout layout) {
    return layout != null
        ? layout + " layout"
        : "content masks 0x%02x and 0x%02x"
            .formatted(masks.networkMessage(), masks.dataSetMessage());
  }

  private static String heard(Bench bench) {
    Profile profile = bench.profile();
    String where =
        profile.transport().publishes()
            + (profile.transport().interfaceName() == null
                ? ""
                : " on " + profile.transport().interfaceName());
    if (!bench.watch().others().isEmpty()) {
      return "Heard at %s no message of publisher %s, only of: %s."
          .formatted(where, profile.publisherId(), String.join("; ", bench.watch().others()));
    }
    return bench.received() == 0
        ? "Heard nothing at " + where + "."
        : "Heard " + bench.received() + " datagrams at " + where + ", but no UADP of the device.";
  }

  private static String silence(Bench bench) {
    if (!bench.watch().others().isEmpty()) {
      return "publisher.publisherId in the profile is not the device's id, or not its type.";
    }
    Transport transport = bench.profile().transport();
    if (transport.publishes() instanceof NetworkUrl.Ethernet) {
      return "the wrong transport.interface or MAC address, or frames without EtherType 0xB62C.";
    }
    return transport.publishes() instanceof NetworkUrl.Udp udp
            && udp.host().matches("(?i)2(2[4-9]|3\\d)\\..*|ff.*:.*")
        ? "the wrong transport.interface, no multicast route, or a firewall; containers often have no multicast, so try unicast."
        : "the device is not running or sends elsewhere, another program holds the port, or a firewall.";
  }

  private static @Nullable String exit(Bench bench) {
    DeviceControl.Exit exit = bench.control().exit();
    if (exit == null) {
      return null;
    }
    List<String> output = bench.control().lastOutput();
    return "the process ended with "
        + exit
        + "."
        + output.subList(Math.max(0, output.size() - 5), output.size()).stream()
            .map(line -> "\n  | " + line)
            .collect(joining());
  }

  private static String cause(Subscriber reader, boolean witnessWorks) {
    Bench bench = reader.bench();
    String exit = exit(bench);
    if (exit != null) {
      return exit;
    }
    if (bench.link().refused() > 0 && !bench.control().launches()) {
      return "nothing listens at transport.subscribes; the port refuses.";
    }
    if (!witnessWorks && !reader.reader().witnesses().echoes().isEmpty()) {
      return bench.watch().hasHeardDevice()
          ? "the echo's writer, layout or keys in the profile are not the device's."
          : silence(bench);
    }
    for (Experiment experiment : experiments(reader)) {
      Sent sent = reader.sendNew(experiment.stimulus());
      if (reader.contact().awaitShown(sent)
          && !reader.contact().awaitShown(reader.sendNew(keyFrame("that is good")))) {
        if (experiment.proves() != null) {
          bench
              .findings()
              .fail(
                  experiment.proves(),
                  () ->
                      reader.evidence(
                          sent.frame(),
                          "the standard's form is delivered",
                          "the reader takes only " + sent.stimulus()));
        }
        return experiment.cause() + " It does take " + sent.stimulus() + ".";
      }
    }
    return "the reader's ids, layout, fields or keys in the profile are not the device's, or it listens at another address or interface."
        + (witnessWorks ? "" : " A program may also hold its output back when it goes to a pipe.");
  }

  /** A message without an id gets past a filter that the profile's id does not. */
  private static String idsLeftOut(Masks own, Masks other) {
    String writer =
        own.has(NetworkMessageContent.PAYLOAD_HEADER)
                && !other.has(NetworkMessageContent.PAYLOAD_HEADER)
            ? ", or its dataSetWriterId is wrong"
            : "";
    return own.has(NetworkMessageContent.WRITER_GROUP_ID)
            && !other.has(NetworkMessageContent.WRITER_GROUP_ID)
        ? writer + ", or its writerGroupId is wrong"
        : writer;
  }

  private static List<Experiment> experiments(Subscriber reader) {
    List<Experiment> experiments = new ArrayList<>();
    Masks own = reader.masks();
    for (PublisherId id : retyped(reader.reader().publisherId())) {
      experiments.add(
          new Experiment(
              keyFrame("of publisher " + id).header(h -> h.withPublisherId(id)),
              "the type of the reader's publisherId is wrong.",
              null));
    }
    int sequence = DataSetMessageContent.SEQUENCE_NUMBER.bit();
    for (Masks masks :
        new LinkedHashSet<>(
            List.of(
                Masks.of(HeaderLayout.DYNAMIC, 0),
                Masks.of(HeaderLayout.PERIODIC_FIXED, 0),
                new Masks(0x47, sequence, 0),
                new Masks(0x4f, sequence, 0),
                new Masks(0x7f, sequence, own.field()),
                own.withField(0),
                own.withField(FieldContent.RAW_DATA.bit())))) {
      experiments.add(
          new Experiment(
              keyFrame("with " + layout(masks, null) + " and " + masks.encoding() + " fields")
                  .masks(masks),
              "the reader refuses the profile's layout" + idsLeftOut(own, masks) + ".",
              null));
    }
    if (reader.source().keyring().isSecured()) {
      experiments.add(
          new Experiment(
              keyFrame("without a SecurityHeader")
                  .header(h -> h.without(NetworkMessageHeader.SECURITY)),
              "the reader has no keys, or other ones.",
              null));
      experiments.add(
          new Experiment(
              keyFrame("whose block counter starts at 0").sealed(Sealing.COUNTER_FROM_ZERO),
              "the reader decrypts wrongly.",
              SEC_COUNTER_BLOCK));
      experiments.add(
          new Experiment(
              keyFrame("signed with 16 bytes of the key").sealed(Sealing.SHORT_SIGNING_KEY),
              "the reader verifies wrongly.",
              SEC_SIGNATURE));
    }
    if (reader.isOnEthernet() && reader.hasRoomFor(2)) {
      experiments.add(
          new Experiment(
              keyFrame("in a frame too long to be padded")
                  .between(List.of(new Stimulus.Filler(48)), List.of()),
              "the reader takes Ethernet padding for data.",
              SUB_ETH_PADDING));
    }
    return experiments;
  }
}
