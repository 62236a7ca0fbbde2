package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.profile.Durations.MILLISECOND;

import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.catalogue.Requirement;

/** Something that a working device does again and again, and how long it has stayed away. */
final class Vital {
  /** Nobody waits for a sign that comes more seldom than this; it only must not be overdue. */
  private static final long SLOW = 200 * MILLISECOND;

  private final String name;
  private final Requirement requirement;
  private final @Nullable Long watchdog;
  private long cycle;
  private final long allowance;

  private long waitingSince;
  private long proven = Long.MIN_VALUE;
  private long lastFrame;
  private long worst;
  private long worstFrame;
  private long worstWithoutLoad;

  /**
   * A sign that is due every {@code cycle}.
   *
   * @param watchdog null for three cycles
   * @param allowance what is added to the watchdog, at least half a cycle
   */
  Vital(String name, Requirement requirement, long cycle, @Nullable Long watchdog, long allowance) {
    this.name = name;
    this.requirement = requirement;
    this.cycle = cycle;
    this.watchdog = watchdog;
    this.allowance = allowance;
  }

  String name() {
    return name;
  }

  Requirement requirement() {
    return requirement;
  }

  long cycle() {
    return cycle;
  }

  /** Where the profile does not tell the cycle, the longest gap so far stands for it. */
  void learnCycle() {
    cycle = cycle == 0 ? worst : Math.max(1, Math.round((double) worst / cycle)) * cycle;
  }

  long watchdog() {
    return requireNonNullElse(watchdog, 3 * cycle);
  }

  /** The longest gap that is no breach. Two missed cycles leave a gap of three, give or take. */
  long limit() {
    return watchdog() + Math.max(allowance, cycle / 2);
  }

  /** Forgets the gaps so far. */
  void begin() {
    worst = 0;
  }

  /** Nothing was due before this time. */
  void waitFrom(long time) {
    waitingSince = time;
  }

  void beat(long time, long frame) {
    lookAt(time);
    waitingSince = Math.max(waitingSince, time);
    proven = time;
    lastFrame = frame;
  }

  /** What was sent at {@code asked} came back at {@code time}. */
  void answered(long asked, long time, long frame) {
    waitingSince = asked;
    beat(time, frame);
    proven = asked;
  }

  /** Notes that the sign has not come by this time. */
  void lookAt(long time) {
    if (time - waitingSince > worst) {
      worst = time - waitingSince;
      worstFrame = lastFrame;
    }
  }

  boolean worksSince(long time, long horizon) {
    return proven >= time || (cycle > SLOW && horizon - waitingSince <= limit());
  }

  long worst() {
    return worst;
  }

  /** The last frame before the worst gap. */
  long worstFrame() {
    return worstFrame;
  }

  /** The gaps since {@link #begin} came without any load. */
  void wasIdle() {
    worstWithoutLoad = Math.max(worstWithoutLoad, worst);
  }

  long worstWithoutLoad() {
    return worstWithoutLoad;
  }
}
