package org.uadpspec.conformance.traffic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.NetworkUrl;

/**
 * Picks the UADP messages out of any traffic. Once a flow is known as UADP, all its datagrams are,
 * so that a broken one is judged rather than passed over; those just before are handed on too.
 */
public final class UadpFinder {
  private static final int MOST_FLOWS = 30_000;
  private static final int MOST_CANDIDATES = 4_096;
  private static final int HELD_PER_FLOW = 16;
  private static final int MOST_HELD_BYTES = 8 << 20;

  private record Candidate(FlowEvidence evidence, Deque<Datagram> held) {}

  private final Decoder probe;
  private final Set<Integer> expectedPorts = new HashSet<>(Set.of(NetworkUrl.Udp.DEFAULT_PORT));
  private final Consumer<Datagram> sink;
  private final @Nullable PublisherId device;
  private final Map<Flow, Flow> known = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Flow, Candidate> candidates = new LinkedHashMap<>(16, 0.75f, true);
  private @Nullable Flow latest;
  private long heldBytes;

  public UadpFinder(Profile profile, Consumer<Message> sink) {
    this(decoding(profile.decoder(), sink), profile);
  }

  /** A finder that spares the decoding: it hands on the very datagrams that it was given. */
  public static UadpFinder ofDatagrams(Profile profile, Consumer<Datagram> sink) {
    return new UadpFinder(sink, profile);
  }

  private static Consumer<Datagram> decoding(Decoder decoder, Consumer<Message> sink) {
    return datagram -> sink.accept(Message.of(datagram, decoder));
  }

  private UadpFinder(Consumer<Datagram> sink, Profile profile) {
    this.probe = profile.decoder();
    this.device = profile.publisherId();
    this.sink = sink;
    if (profile.transport().publishes() instanceof NetworkUrl.Udp udp) {
      expectedPorts.add(udp.port());
    }
    if (profile.transport().subscribes() instanceof NetworkUrl.Udp udp) {
      expectedPorts.add(udp.port());
    }
  }

  public void accept(Datagram datagram) {
    if (datagram.lengthField() && !isUadpDespiteItsFrame(probe.decode(datagram.payload(), true))) {
      return;
    }
    if (!(datagram.destination() instanceof Address.Udp destination) || isKnown(datagram)) {
      sink.accept(datagram);
      return;
    }
    Flow flow = Flow.of(datagram);
    Candidate candidate =
        candidates.computeIfAbsent(
            flow,
            f ->
                new Candidate(
                    new FlowEvidence(f, expectedPorts.contains(destination.port()), device),
                    new ArrayDeque<>(2)));
    hold(candidate, datagram);
    FlowEvidence evidence = candidate.evidence();
    if (evidence.isWorthParsing(datagram.payload())
        && evidence.isSettledBy(probe.decode(datagram.payload()))) {
      forget(flow);
      known.put(flow, flow);
      if (known.size() > MOST_FLOWS) {
        known.remove(known.keySet().iterator().next());
      }
      candidate.held().forEach(sink);
    }
    while (candidates.size() > MOST_CANDIDATES || heldBytes > MOST_HELD_BYTES) {
      forget(candidates.keySet().iterator().next());
    }
  }

  private static boolean isUadpDespiteItsFrame(Decoded decoded) {
    NetworkMessageHeader header = decoded.header();
    boolean configured =
        decoded.group() != null && header.publisherId() != null && decoded.error() == null;
    return header.version() == 1 && (configured || decoded.describesItself());
  }

  private boolean isKnown(Datagram datagram) {
    if (latest == null || !latest.carries(datagram)) {
      latest = known.get(Flow.of(datagram));
    }
    return latest != null;
  }

  private void hold(Candidate candidate, Datagram datagram) {
    candidate.held().addLast(datagram);
    heldBytes += datagram.payload().length;
    if (candidate.held().size() > HELD_PER_FLOW) {
      heldBytes -= candidate.held().removeFirst().payload().length;
    }
  }

  private void forget(Flow flow) {
    for (Datagram held : requireNonNull(candidates.remove(flow)).held()) {
      heldBytes -= held.payload().length;
    }
  }
}
