package org.uadpspec.wire.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uadpspec.wire.framing.Datagram;

/**
 * A network in virtual time, on one thread: the same seed and calls give the same run. Time moves,
 * and the attached stations run, only while the tester waits on its link or on the clock. Every
 * member hears what the others send to its listening address.
 */
public final class SimulatedNetwork {
  /** What a tester's link holds unread before it drops, as a socket buffer would. */
  static final int QUEUE_LIMIT = 65_536;

  private static final int MAX_WAKES_AT_ONCE = 1_000_000;

  private record Arrival(long time, long serial, Port from, Datagram datagram)
      implements Comparable<Arrival> {
    @Override
    public int compareTo(Arrival other) {
      return time != other.time
          ? Long.compare(time, other.time)
          : Long.compare(serial, other.serial);
    }
  }

  private final Queue<Arrival> inFlight = new PriorityQueue<>();
  private final Clock clock = new SimulatedClock();
  private final SplittableRandom random;
  private final Impairments fromTester;
  private final Impairments fromStations;

  /** Replaced, never changed, since a station may attach or detach one while it is walked. */
  private List<Member> members = List.of();

  private Delay stationLateness = Delay.NONE;
  private Delay testerLateness = Delay.NONE;
  private long now = VirtualClock.START;
  private long arrivals;
  private int joined;
  private boolean running;

  public SimulatedNetwork(long seed) {
    random = new SplittableRandom(seed);
    fromTester = new Impairments(random.split());
    fromStations = new Impairments(random.split());
  }

  /** Sleeping on this clock runs the network. */
  public Clock clock() {
    return clock;
  }

  /** Opens a link for the tester, as {@link Links#open} would. */
  public Link open(@Nullable NetworkUrl listen, @Nullable NetworkUrl sendTo) {
    TesterLink link = new TesterLink(new Port(listen, sendTo, fromTester));
    join(link);
    return link;
  }

  /** Builds a station around its sender, and lets it run until it is detached. */
  public <S extends Station> Attachment<S> attach(
      @Nullable NetworkUrl listen, @Nullable NetworkUrl sendTo, Function<Sender, S> factory) {
    Port port = new Port(listen, sendTo, fromStations);
    Attachment<S> attachment = new Attachment<>(port, factory.apply(port));
    join(attachment);
    return attachment;
  }

  /** What happens to datagrams that the tester sends. */
  public Impairments fromTester() {
    return fromTester;
  }

  /** What happens to datagrams that any station sends, to the tester or to another station. */
  public Impairments fromStations() {
    return fromStations;
  }

  /** Makes stations wake later than they ask. They still receive on time. */
  public void stationLateness(Delay lateness) {
    stationLateness = lateness;
  }

  /** Makes the tester's waits end late. Datagrams keep their times, as with kernel timestamps. */
  public void testerLateness(Delay lateness) {
    testerLateness = lateness;
  }

  private void join(Member member) {
    List<Member> more = new ArrayList<>(members);
    more.add(member);
    members = more;
  }

  /** Lets the tester wait until {@code deadline}, or until {@code done}. */
  private void await(long deadline, BooleanSupplier done) {
    if (running) {
      throw new IllegalStateException("a station may not wait");
    }
    running = true;
    try {
      long start = now;
      run(Math.max(now, deadline), done);
      if (now > start) {
        run(now + testerLateness.draw(random), () -> false);
      }
    } finally {
      running = false;
    }
  }

  private void run(long deadline, BooleanSupplier done) {
    int wakesAtOnce = 0;
    while (!done.getAsBoolean()) {
      Member first = null;
      long wake = Station.NEVER;
      for (Member member : members) {
        long time = member.wakeTime();
        if (time < wake) {
          first = member;
          wake = time;
        }
      }
      Arrival arrival = inFlight.peek();
      if (arrival != null && arrival.time() <= Math.min(wake, deadline)) {
        deliver(inFlight.remove());
      } else if (first instanceof Attachment<?> attachment && wake <= deadline) {
        wakesAtOnce = wake > now ? 0 : wakesAtOnce + 1;
        if (wakesAtOnce > MAX_WAKES_AT_ONCE) {
          throw new IllegalStateException("a station's next wake-up does not move on");
        }
        now = Math.max(now, wake);
        attachment.wake();
      } else {
        // An endless wait on a network where nothing more can happen ends at once.
        now = deadline == Station.NEVER ? now : deadline;
        return;
      }
    }
  }

  private void deliver(Arrival arrival) {
    now = arrival.time();
    Datagram sent = arrival.datagram();
    Datagram received = sent.time() == now ? sent : sent.withTime(now);
    for (Member member : members) {
      if (member.port != arrival.from()
          && !member.port.closed
          && member.port.addresses.hears(sent.destination())) {
        member.accept(received);
      }
    }
  }

  private final class SimulatedClock implements Clock {
    @Override
    public long now() {
      return now;
    }

    @Override
    public void sleepUntil(long time) {
      await(time, () -> false);
    }
  }

  private final class Port implements Sender {
    final SimulatedAddresses addresses;
    final Impairments way;
    boolean closed;

    Port(@Nullable NetworkUrl listen, @Nullable NetworkUrl sendTo, Impairments way) {
      this.addresses = new SimulatedAddresses(listen, sendTo, joined++);
      this.way = way;
    }

    @Override
    public Clock clock() {
      return clock;
    }

    @Override
    public Datagram send(byte[] payload) {
      return carry(addresses.datagram(now, payload));
    }

    @Override
    public Datagram sendWithLengthField(byte[] payload) {
      return carry(addresses.datagram(now, payload).withLengthField());
    }

    private Datagram carry(Datagram datagram) {
      if (!closed) {
        way.carry(datagram, time -> inFlight.add(new Arrival(time, arrivals++, this, datagram)));
      }
      return datagram;
    }

    void close() {
      closed = true;
      members = members.stream().filter(member -> member.port != this).toList();
    }
  }

  private abstract static class Member {
    final Port port;

    Member(Port port) {
      this.port = port;
    }

    abstract void accept(Datagram datagram);

    long wakeTime() {
      return Station.NEVER;
    }
  }

  /** A station on the network. */
  public final class Attachment<S extends Station> extends Member {
    private final S station;
    private long asked = Station.NEVER;
    private long granted = Station.NEVER;

    private Attachment(Port port, S station) {
      super(port);
      this.station = station;
    }

    public S station() {
      return station;
    }

    /** Silences the station for good, as a crash would. What it has sent still arrives. */
    public void detach() {
      port.close();
    }

    @Override
    void accept(Datagram datagram) {
      station.receive(datagram);
    }

    @Override
    long wakeTime() {
      long wanted = station.nextWake();
      if (wanted != asked) {
        asked = wanted;
        granted =
            wanted == Station.NEVER ? wanted : Math.max(wanted, now) + stationLateness.draw(random);
      }
      return granted;
    }

    private void wake() {
      asked = Station.NEVER;
      granted = Station.NEVER;
      station.wake(now);
    }
  }

  private final class TesterLink extends Member implements Link {
    private final Queue<Datagram> unread = new ArrayDeque<>();
    private long dropped;

    TesterLink(Port port) {
      super(port);
    }

    @Override
    void accept(Datagram datagram) {
      if (unread.size() < QUEUE_LIMIT) {
        unread.add(datagram);
      } else {
        dropped++;
      }
    }

    @Override
    public Clock clock() {
      return clock;
    }

    @Override
    public Datagram send(byte[] payload) {
      if (port.closed) {
        throw LinkException.closed();
      }
      return port.send(payload);
    }

    @Override
    public @Nullable Datagram receive(long deadline) {
      await(deadline, () -> port.closed || !unread.isEmpty());
      return port.closed ? null : unread.poll();
    }

    @Override
    public long dropped() {
      return dropped;
    }

    @Override
    public TimestampSource timestampSource() {
      return TimestampSource.SIMULATED;
    }

    @Override
    public void close() {
      port.close();
    }
  }
}
