package org.uadpspec.junit;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Bench;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.Overheard;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;

/**
 * What a {@linkplain VendorCheck#activeCase case} can do to a device, while it runs.
 *
 * <p>{@link #delivers}, {@link #ignores} and {@link #survives} prove that the reader is listening,
 * and send it a good key frame with new values, whose bytes {@code change} alters before they are
 * encrypted and signed. They skip the case if the reader has no witness. They end a case by
 * throwing, so catch nothing around them.
 */
public final class Tester {
  private final Bench bench;
  private final @Nullable Subscriber subscriber;
  private boolean looked;

  Tester(Bench bench, @Nullable Subscriber subscriber) {
    this.bench = bench;
    this.subscriber = subscriber;
  }

  /** The DataSetWriterId that the reader under test reads. Skips the case if there is no reader. */
  public int dataSetWriterId() {
    return reader().reader().writer().dataSetWriterId();
  }

  /**
   * The reader must show the values of the changed key frame.
   *
   * @param how completes "a key frame ..." in the report, such as "with a trailer"
   */
  public void delivers(String how, UnaryOperator<byte[]> change) {
    reader().delivers(stimulus(how, change));
  }

  /** The reader must not show the values of the changed key frame, and must go on working. */
  public void ignores(String how, UnaryOperator<byte[]> change) {
    reader().ignores(stimulus(how, change));
  }

  /** The reader may take the changed key frame or not, but must go on working. */
  public void survives(String how, UnaryOperator<byte[]> change) {
    reader().survives(List.of(stimulus(how, change)));
  }

  /** Sends these bytes as they are. Skips the case if the device listens nowhere. */
  public void send(byte[] datagram) {
    bench.require(bench.profile().transport().subscribes() != null, "needs transport.subscribes");
    bench.send(datagram.clone(), "the case's own datagram");
  }

  /** Sends nothing for this long, and returns what the device published meanwhile. */
  public List<UadpMessage> listen(Duration time) {
    bench.require(bench.profile().transport().publishes() != null, "needs transport.publishes");
    Overheard heard = bench.keep(message -> true);
    bench.idle(time.toNanos());
    looked = true;
    return heard.messages().stream().map(one -> UadpMessage.of(one, bench.profile())).toList();
  }

  boolean hasLooked() {
    return looked;
  }

  private Stimulus stimulus(String how, UnaryOperator<byte[]> change) {
    looked = true;
    return Stimulus.keyFrame(how).clearBytes(change);
  }

  private Subscriber reader() {
    if (subscriber == null) {
      throw new CaseEnded.Skipped("needs subscriber.readers and transport.subscribes");
    }
    return subscriber;
  }
}
