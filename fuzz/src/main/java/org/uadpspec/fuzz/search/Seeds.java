package org.uadpspec.fuzz.search;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.traffic.UadpFinder;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.input.Traits;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.framing.CapturedDatagrams;
import org.uadpspec.wire.framing.Datagram;

/** Takes messages from captures, to be swept and mutated like those that the profile describes. */
public final class Seeds {
  private static final int MOST_SEEDS = 64;
  private static final int MOST_MESSAGES = 100_000;

  private final Target target;
  private final Map<BitSet, NetworkMessage> seeds = new LinkedHashMap<>();
  private int heard;
  private boolean anyReadable;

  private Seeds(Target target) {
    this.target = target;
  }

  /** One message for each of the first parse paths in the captures. */
  public static List<NetworkMessage> read(Profile profile, List<Path> captures)
      throws IOException, CaptureException {
    Seeds all = new Seeds(Target.of(profile).get(0));
    for (Path capture : captures) {
      all.read(capture, profile.decoder());
    }
    return List.copyOf(all.seeds.values());
  }

  private void read(Path capture, Decoder decoder) throws IOException, CaptureException {
    heard = 0;
    anyReadable = false;
    UadpFinder finder =
        UadpFinder.ofDatagrams(
            Profile.NONE, datagram -> offer(Message.of(datagram, decoder).decoded()));
    try (CapturedDatagrams datagrams = CapturedDatagrams.open(capture)) {
      for (Datagram next = datagrams.next();
          next != null && heard < MOST_MESSAGES;
          next = datagrams.next()) {
        finder.accept(next);
      }
    }
    if (!anyReadable) {
      throw new IOException(capture + " holds no UADP message that can be read with this profile");
    }
  }

  private void offer(Decoded decoded) {
    heard++;
    if (decoded.error() != null || decoded.message().payload() instanceof Payload.Uncut) {
      return;
    }
    anyReadable = true;
    if (seeds.size() < MOST_SEEDS) {
      Draft adopted = adopt(target, decoded.message());
      seeds.putIfAbsent(Traits.of(target, List.of(target.number(adopted, 0))), decoded.message());
    }
  }

  /** The message under the reader's ids, numbers and protection. */
  static Draft adopt(Target target, NetworkMessage message) {
    DataSetReader reader = target.reader();
    NetworkMessageHeader header = message.header().without(NetworkMessageHeader.SECURITY);
    if (header.has(NetworkMessageHeader.PUBLISHER_ID)) {
      header = header.withPublisherId(reader.publisherId());
    }
    if (header.has(NetworkMessageHeader.GROUP_HEADER)) {
      GroupHeader group = header.group();
      long version = requireNonNullElse(reader.group().groupVersion(), group.groupVersion());
      header =
          header.withGroup(
              new GroupHeader(
                  group.flags(), reader.writerGroupId(), version, group.networkMessageNumber(), 0));
    }
    // Without its ActionHeader, a seed names no address that the device might answer to.
    NetworkMessage adopted =
        NetworkMessage.of(
            target.protect(header.without(NetworkMessageHeader.ACTION_HEADER)), message.payload());
    List<DataSetMessage> messages = new ArrayList<>(adopted.dataSetMessages());
    if (messages.isEmpty()) {
      return target.draft(adopted);
    }
    int own = target.writer().dataSetWriterId();
    if (messages.stream().noneMatch(m -> m.dataSetWriterId() == own)) {
      messages.set(0, messages.get(0).withDataSetWriterId(own));
    }
    messages.replaceAll(
        m ->
            m.withHeader(
                h -> h.has(DataSetMessageHeader.SEQUENCE_NUMBER) ? h.withSequenceNumber(0) : h));
    return target.draft(adopted.withDataSetMessages(messages));
  }
}
