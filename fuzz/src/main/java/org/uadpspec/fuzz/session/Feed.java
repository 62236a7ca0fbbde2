package org.uadpspec.fuzz.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.Source;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.fuzz.input.Draft;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.wire.framing.Datagram;

/** Sends to the readers: inputs, and the good messages that keep them listening in between. */
final class Feed {
  /**
   * Five such steps go round the circle of sequence numbers, and each is short enough to be newer.
   * So wherever an input has left a reader's window, a lap ends with the reader in step again.
   */
  private static final int STRIDE = 13_108;

  private static final int STRIDES = 5;

  /** A device may read a number where our parser sees none, so laps are also run unasked. */
  private static final int LAP_EVERY = 512;

  private static final int MOST_RECORDED = 200;
  private static final int MOST_REMEMBERED = 2000;
  private static final int MOST_REMEMBERED_BYTES = 8 << 20;

  private final Bench bench;
  private final List<Target> targets;
  private final List<Numbering> numberings = new ArrayList<>();
  private final long[] lastFed;
  private final Pacer pacer;
  private final Deque<Datagram> latest = new ArrayDeque<>();
  private @Nullable List<Datagram> tape;
  private long latestBytes;
  private boolean laps;
  private boolean starved;
  private boolean stuck;
  private int sinceLap;
  private long sent;

  Feed(Bench bench, List<Target> targets, Pacer pacer) {
    this.bench = bench;
    this.targets = targets;
    this.pacer = pacer;
    this.lastFed = new long[targets.size()];
    Map<Source, Numbering> bySource = new HashMap<>();
    for (Subscriber reader : bench.subscribers()) {
      numberings.add(
          bySource.computeIfAbsent(
              reader.source(), source -> new Numbering(source, reader.reader())));
    }
  }

  void deviceStarted() {
    numberings.forEach(Numbering::resume);
    sinceLap = 0;
    resume();
  }

  /** Goes on with a device that is back, though it was not restarted. */
  void resume() {
    latest.clear();
    latestBytes = 0;
    stuck = false;
    beginFeeding();
  }

  List<Datagram> latest() {
    return List.copyOf(latest);
  }

  void beginFeeding() {
    Arrays.fill(lastFed, bench.now());
    starved = false;
  }

  void useLaps() {
    laps = true;
  }

  boolean runsLaps() {
    return laps;
  }

  /** Whether a reader may have timed out, because the tester was late. */
  boolean hasStarved() {
    return starved;
  }

  /** Whether the device has left its socket unread. */
  boolean isStuck() {
    return stuck;
  }

  long sent() {
    return sent;
  }

  /** Keeps what is sent from now on, and writes its start to the evidence; null ends that. */
  void tapeTo(@Nullable List<Datagram> changed) {
    tape = changed;
  }

  List<Numbered> number(Input input) {
    return Numbered.all(targets.get(input.reader()), input, numberings.get(input.reader()).next());
  }

  /** The good messages of a lap. */
  Input lap(int reader) {
    Draft good = targets.get(reader).good(Target.ORDINARY);
    return Input.of(
        IntStream.range(0, STRIDES)
            .mapToObj(i -> good.shifted(STRIDE - 1).advancing(STRIDE))
            .toList());
  }

  /** Sends an input that has just been numbered, and then brings its reader back into step. */
  void send(List<Numbered> messages, long patience) {
    boolean strays = false;
    for (Numbered message : messages) {
      strays |= message.strays();
    }
    sendBare(messages, patience);
    if (strays || ++sinceLap >= LAP_EVERY) {
      sinceLap = 0;
      runLap(messages.get(0).draft().reader(), patience);
    }
  }

  void runLap(int reader, long patience) {
    if (laps) {
      sendBare(number(lap(reader)), patience);
    }
  }

  /** Sends these messages and no others. */
  void sendBare(List<Numbered> messages, long patience) {
    for (Numbered message : messages) {
      byte[] bytes = seal(message);
      stuck = stuck || !pacer.admit(bytes.length, patience);
      if (!stuck) {
        transmit(bytes);
      }
    }
  }

  private byte[] seal(Numbered message) {
    return numberings.get(message.draft().reader()).seal(message, bench.now());
  }

  /** Sends bytes that were numbered and sealed in another run. */
  void sendAsTheyAre(byte[] bytes, long patience) {
    SecurityHeader security = new Decoder(List.of()).decode(bytes).header().security();
    numberings.forEach(numbering -> numbering.follow(security));
    stuck = stuck || !pacer.admit(bytes.length, patience);
    transmit(bytes);
  }

  /** Sends a good key frame at once. */
  void sendGood(int reader, int sample) {
    Long timeout = targets.get(reader).reader().messageReceiveTimeout();
    starved |= timeout != null && bench.now() - lastFed[reader] > timeout * 9 / 10;
    lastFed[reader] = bench.now();
    transmit(seal(number(Input.of(targets.get(reader).good(sample))).get(0)));
  }

  /** Keeps every reader but {@code except} from timing out. */
  void feedIfDue(int except) {
    for (int reader = 0; reader < lastFed.length; reader++) {
      Long timeout = targets.get(reader).reader().messageReceiveTimeout();
      if (reader != except && timeout != null && bench.now() - lastFed[reader] >= timeout / 3) {
        sendGood(reader, Target.ORDINARY);
      }
    }
  }

  private void transmit(byte[] bytes) {
    sent++;
    boolean recorded = tape != null && tape.size() < MOST_RECORDED;
    Datagram datagram = recorded ? bench.send(bytes, "a trial") : bench.link().send(bytes);
    latest.addLast(datagram);
    latestBytes += bytes.length;
    while (latest.size() > MOST_REMEMBERED || latestBytes > MOST_REMEMBERED_BYTES) {
      latestBytes -= latest.removeFirst().payload().length;
    }
    if (tape != null) {
      tape.add(datagram);
    }
  }
}
