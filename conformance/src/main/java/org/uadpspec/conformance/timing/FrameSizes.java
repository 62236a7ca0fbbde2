package org.uadpspec.conformance.timing;

import static java.util.Objects.requireNonNull;

import java.net.Inet6Address;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.framing.Headers;
import org.uadpspec.wire.link.NetworkUrl;

/** Brings a reader's key frames to a given size, where its profile leaves a way. */
public final class FrameSizes {

  private FrameSizes() {}

  /** The bytes that stand before a payload in an Ethernet frame to this address. */
  public static int headers(NetworkUrl url) {
    if (url instanceof NetworkUrl.Ethernet ethernet) {
      return ethernet.vlan() == null ? 14 : 18;
    }
    return ((NetworkUrl.Udp) url).host().contains(":") ? 62 : 42;
  }

  /** The size of its Ethernet frame without the frame check; reckoned, if it came by a socket. */
  static int of(Datagram datagram) {
    if (datagram.frameLength() > 0) {
      return datagram.frameLength();
    }
    int headers =
        datagram.destination() instanceof Address.Udp udp
            ? udp.host() instanceof Inet6Address ? 62 : 42
            : 14;
    return Math.max(Headers.MIN_FRAME_LENGTH, headers + datagram.payload().length);
  }

  static int of(Feed feed, Stimulus stimulus) {
    Subscriber reader = feed.reader();
    return Math.max(
        Headers.MIN_FRAME_LENGTH,
        headers(reader) + reader.preview(feed.reporter.apply(stimulus)).sealedLength());
  }

  private static int headers(Subscriber reader) {
    return headers(requireNonNull(reader.bench().profile().transport().subscribes()));
  }

  /** Makes key frames of this size, or up to seven bytes less; null if the reader takes none. */
  static @Nullable LongFunction<Stimulus> shape(Feed feed, int size) {
    Subscriber reader = feed.reader();
    Integer largest = reader.reader().group().maxNetworkMessageSize();
    if (largest != null && size - headers(reader) > largest) {
      return null;
    }
    List<FieldMetaData> fields = reader.reader().fields();
    for (int i = 0; i < fields.size(); i++) {
      FieldMetaData field = fields.get(i);
      int index = i;
      boolean flat = field.arrayDimensions().size() == 1;
      if (flat || (!field.isArray() && field.type().isText())) {
        long most = flat ? field.maxElements() : field.maxStringLength();
        IntFunction<LongFunction<Stimulus>> filled =
            length -> sample -> Feed.plain().field(index, Samples.of(field, sample, length));
        LongFunction<Stimulus> fitting =
            fit(feed, size, most == 0 ? size : (int) Math.min(most, size), filled);
        if (fitting != null) {
          return fitting;
        }
      }
    }
    return reader.hasRoomFor(2)
        ? fit(
            feed,
            size,
            size,
            length ->
                sample -> Feed.plain().between(List.of(new Stimulus.Filler(length)), List.of()))
        : null;
  }

  private static @Nullable LongFunction<Stimulus> fit(
      Feed feed, int size, int most, IntFunction<LongFunction<Stimulus>> filled) {
    int low = 1;
    int high = most;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (of(feed, filled.apply(middle).apply(1)) <= size) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    int reached = of(feed, filled.apply(low).apply(1));
    return reached <= size && reached > size - Long.BYTES ? filled.apply(low) : null;
  }
}
