package org.uadpspec.wire.link;

import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.uadpspec.wire.framing.Datagram;

/**
 * What one direction of a simulated network does to datagrams: at first, nothing. An order applies
 * to what is sent after it, and replaces an earlier order of its kind.
 */
public final class Impairments {
  private final SplittableRandom random;
  private boolean cut;
  private double lossProbability;
  private long toLose;
  private Predicate<Datagram> doomed = datagram -> false;
  private Delay delay = Delay.NONE;
  private double duplicateProbability;
  private double reorderProbability;
  private Delay heldBack = Delay.NONE;
  private long lastArrival = Long.MIN_VALUE;
  private long lost;

  Impairments(SplittableRandom random) {
    this.random = random;
  }

  /** Loses everything, or with false mends the cut. */
  public Impairments cut(boolean isCut) {
    cut = isCut;
    return this;
  }

  public Impairments lose(double probability) {
    lossProbability = probability;
    return this;
  }

  public Impairments loseNext(long count) {
    toLose = count;
    return this;
  }

  public Impairments loseIf(Predicate<Datagram> predicate) {
    doomed = predicate;
    return this;
  }

  /** Delays every datagram. However the delay varies, none overtakes another. */
  public Impairments delay(Delay each) {
    delay = each;
    return this;
  }

  public Impairments duplicate(double probability) {
    duplicateProbability = probability;
    return this;
  }

  /** Holds some datagrams back for a further time, in which others may overtake them. */
  public Impairments reorder(double probability, Delay further) {
    reorderProbability = probability;
    heldBack = further;
    return this;
  }

  /** How many datagrams have been lost on order. */
  public long lost() {
    return lost;
  }

  /** Tells when each copy of a datagram arrives, if any does. */
  void carry(Datagram datagram, LongConsumer arrival) {
    boolean counted = toLose > 0;
    if (counted) {
      toLose--;
    }
    if (counted || cut || doomed.test(datagram) || happens(lossProbability)) {
      lost++;
      return;
    }
    lastArrival = Math.max(lastArrival, datagram.time() + delay.draw(random));
    long time = lastArrival + (happens(reorderProbability) ? heldBack.draw(random) : 0);
    arrival.accept(time);
    if (happens(duplicateProbability)) {
      arrival.accept(time);
    }
  }

  private boolean happens(double probability) {
    return probability > 0 && random.nextDouble() < probability;
  }
}
