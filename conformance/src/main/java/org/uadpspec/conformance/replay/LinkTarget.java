package org.uadpspec.conformance.replay;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.wire.framing.Vlan;
import org.uadpspec.wire.link.Clock;
import org.uadpspec.wire.link.Link;
import org.uadpspec.wire.link.NetworkUrl;

/** A link whose answers nobody looks at. */
record LinkTarget(Link link, NetworkUrl.@Nullable Ethernet destination) implements ReplayTarget {
  /** An idle core may take this long to wake, so the end of a wait is made of short ones. */
  private static final long AWAKE = 250 * Durations.MICROSECOND;

  /** The system clock spins through a wait as short as this. */
  private static final long SPUN = 50 * Durations.MICROSECOND;

  private static final int ADDRESSES = 12;
  private static final int TAG = 4;
  private static final short TAGGED = (short) 0x8100;

  @Override
  public Clock clock() {
    return link.clock();
  }

  @Override
  public long send(byte[] payload, long frame) {
    return link.send(payload).time();
  }

  @Override
  public long sendFrame(byte[] frame) {
    return link.sendFrame(destination == null ? frame : readdressed(frame, destination));
  }

  private static byte[] readdressed(byte[] frame, NetworkUrl.Ethernet to) {
    Vlan vlan = to.vlan();
    boolean tagged =
        frame.length >= ADDRESSES + TAG && ByteBuffer.wrap(frame).getShort(ADDRESSES) == TAGGED;
    int rest = vlan != null && tagged ? ADDRESSES + TAG : ADDRESSES;
    byte[] changed = new byte[frame.length + (vlan != null && !tagged ? TAG : 0)];
    ByteBuffer out = ByteBuffer.wrap(changed).put(to.mac().bytes()).put(frame, 6, 6);
    if (vlan != null) {
      out.putShort(TAGGED).putShort((short) (vlan.priority() << 13 | vlan.id()));
    }
    out.put(frame, rest, frame.length - rest);
    return changed;
  }

  @Override
  public void waitUntil(long time) {
    Clock clock = link.clock();
    for (long now = clock.now();
        now < time && !Thread.currentThread().isInterrupted();
        now = clock.now()) {
      clock.sleepUntil(time - now > AWAKE ? time - AWAKE : Math.min(time, now + SPUN));
    }
  }

  @Override
  public long refused() {
    return link.refused();
  }
}
