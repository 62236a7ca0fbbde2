package org.uadpspec.wire.capture;

import java.math.BigInteger;

/** What a pcapng section says about one capturing interface. */
final class PcapngInterface {
  private static final BigInteger GIGA = BigInteger.valueOf(1_000_000_000);

  /** A count beyond this is a tool's way to say "unknown". */
  private static final long MAX_DROPS = 1L << 31;

  final int linkType;
  final long snapLength;
  int fcsLength;
  long offsetSeconds;

  private BigInteger ticksPerSecond = BigInteger.valueOf(1_000_000);

  /** 0 where a tick is no whole number of nanoseconds. */
  private long nanosPerTick = 1000;

  private long droppedBetweenPackets;
  private long droppedInStatistics;

  PcapngInterface(int linkType, long snapLength) {
    this.linkType = linkType;
    this.snapLength = snapLength == 0 ? Long.MAX_VALUE : snapLength;
  }

  /** Takes if_tsresol: a negative power of ten or, with the top bit set, of two. */
  void resolution(int code) {
    ticksPerSecond = (code < 0x80 ? BigInteger.TEN : BigInteger.TWO).pow(code & 0x7f);
    BigInteger[] tick = GIGA.divideAndRemainder(ticksPerSecond);
    nanosPerTick = tick[1].signum() == 0 ? tick[0].longValue() : 0;
  }

  long time(long high, long low) {
    long ticks = (high << 32) | low;
    try {
      long nanos =
          nanosPerTick != 0 && ticks >= 0
              ? Math.multiplyExact(ticks, nanosPerTick)
              : BigInteger.valueOf(high)
                  .shiftLeft(32)
                  .add(BigInteger.valueOf(low))
                  .multiply(GIGA)
                  .divide(ticksPerSecond)
                  .longValueExact();
      long time = Math.addExact(nanos, Math.multiplyExact(offsetSeconds, 1_000_000_000L));
      return time < 0 ? Frame.NO_TIME : time;
    } catch (ArithmeticException beyondTheYear2262) {
      return Frame.NO_TIME;
    }
  }

  void droppedBeforePacket(long count) {
    droppedBetweenPackets += known(count);
  }

  /** Statistics count from the start of the capture, so a later block replaces an earlier one. */
  void droppedSoFar(long byInterface, long bySystem) {
    droppedInStatistics = Math.max(droppedInStatistics, known(byInterface) + known(bySystem));
  }

  /** Both counts tell of the same losses. */
  long dropped() {
    return Math.max(droppedBetweenPackets, droppedInStatistics);
  }

  private static long known(long count) {
    return count < 0 || count > MAX_DROPS ? 0 : count;
  }
}
