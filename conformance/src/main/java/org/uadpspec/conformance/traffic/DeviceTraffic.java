package org.uadpspec.conformance.traffic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.framing.Datagram;

/** Picks the messages of the profile's device, and remembers who else was heard. */
public final class DeviceTraffic {
  private static final int MOST_FLOWS = 30_000;
  private static final int MOST_HELD = 32;
  private static final int MOST_OTHERS = 5;

  private final Profile profile;
  private final @Nullable PublisherId id;
  private final Set<PublisherId> peers = new HashSet<>();
  private final Consumer<Message> sink;

  /** Whether all that a flow has carried under a name is the device's. */
  private final Map<Flow, Boolean> owned = new HashMap<>();

  private final Deque<Message> nameless = new ArrayDeque<>();
  private final Set<String> others = new LinkedHashSet<>();
  private @Nullable Flow ownFlow;
  private @Nullable Message lookalike;
  private long lookalikes;

  public DeviceTraffic(Profile profile, Consumer<Message> sink) {
    this.profile = profile;
    this.id = profile.publisherId();
    this.sink = sink;
    profile.readers().forEach(reader -> peers.add(reader.publisherId()));
  }

  public void accept(Message message) {
    PublisherId sender = message.header().publisherId();
    if (id == null) {
      if (sender == null || !peers.contains(sender)) {
        sink.accept(message);
      }
    } else if (sender == null || message.header().type() == NetworkMessageHeader.Type.PROBE) {
      // A probe names the publisher that it asks, not its sender.
      acceptNameless(message);
    } else if (sender.equals(id)) {
      claim(message.datagram());
      sink.accept(message);
    } else {
      disown(message, sender.isRetyped(id));
    }
  }

  private void acceptNameless(Message message) {
    WriterGroup group = message.decoded().group();
    boolean resembles = message.header().type() == NetworkMessageHeader.Type.DATA && isOwn(group);
    if (Boolean.TRUE.equals(owned.get(Flow.of(message.datagram())))
        || (resembles
            && group != null
            && group.networkMessageContentMask() != null
            && !group.sends(NetworkMessageContent.PUBLISHER_ID))) {
      sink.accept(message);
      return;
    }
    if (message.decoded().headerComplete()) {
      noteOther(message, resembles && message.header().group().has(GroupHeader.WRITER_GROUP_ID));
    }
    nameless.addLast(message);
    if (nameless.size() > MOST_HELD) {
      nameless.removeFirst();
    }
  }

  private void claim(Datagram datagram) {
    if (ownFlow != null && ownFlow.carries(datagram)) {
      return;
    }
    Flow flow = Flow.of(datagram);
    ownFlow = flow;
    if (owned.size() < MOST_FLOWS && owned.putIfAbsent(flow, true) == null) {
      nameless.stream().filter(held -> flow.carries(held.datagram())).forEach(sink);
      nameless.removeIf(held -> flow.carries(held.datagram()));
    }
  }

  private void disown(Message message, boolean retyped) {
    if (owned.size() < MOST_FLOWS) {
      owned.put(Flow.of(message.datagram()), false);
    }
    noteOther(message, retyped && isOwn(message.decoded().group()));
  }

  @SuppressWarnings("ReferenceEquality") // a reader's group may equal one of the device's own
  private boolean isOwn(@Nullable WriterGroup group) {
    return profile.writerGroups().stream().anyMatch(own -> own == group);
  }

  private void noteOther(Message message, boolean resembles) {
    if (resembles && lookalikes++ == 0) {
      lookalike = message;
    }
    PublisherId sender = message.header().publisherId();
    if (others.size() < MOST_OTHERS && (sender == null || !peers.contains(sender))) {
      others.add(message.origin());
    }
  }

  /** The first message that is the device's in all but the type or presence of its PublisherId. */
  public @Nullable Message lookalike() {
    return lookalike;
  }

  public long lookalikes() {
    return lookalikes;
  }

  /** The first few other publishers that were heard. */
  public List<String> others() {
    return List.copyOf(others);
  }
}
