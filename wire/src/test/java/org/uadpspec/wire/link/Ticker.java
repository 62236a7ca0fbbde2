package org.uadpspec.wire.link;

import java.util.ArrayList;
import java.util.List;
import org.uadpspec.wire.framing.Datagram;

/** A station that sends a counter every millisecond, and keeps what it hears. */
final class Ticker implements Station {
  static final long CYCLE = 1_000_000;

  final List<Datagram> heard = new ArrayList<>();

  /** How many datagrams had been heard at each wake-up. */
  final List<Integer> heardAtWake = new ArrayList<>();

  private final Sender sender;
  private long due;

  Ticker(Sender sender) {
    this.sender = sender;
    due = sender.clock().now() + CYCLE;
  }

  @Override
  public void receive(Datagram datagram) {
    heard.add(datagram);
  }

  @Override
  public long nextWake() {
    return due;
  }

  @Override
  public void wake(long now) {
    sender.send(new byte[] {(byte) heardAtWake.size()});
    heardAtWake.add(heard.size());
    due += CYCLE;
  }
}
