package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MILLISECOND;
import static org.uadpspec.conformance.rules.Example.HEAD;
import static org.uadpspec.conformance.rules.Example.KEY;
import static org.uadpspec.conformance.rules.Example.counted;
import static org.uadpspec.conformance.rules.Example.every;
import static org.uadpspec.conformance.rules.Wires.u16;
import static org.uadpspec.conformance.rules.Wires.u32;
import static org.uadpspec.conformance.rules.Wires.u64;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_MIN;
import static org.uadpspec.spec.catalogue.Requirement.KEEPALIVE_SENT;
import static org.uadpspec.spec.catalogue.Requirement.KEYFRAME_PERIOD;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_DSM_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_GROUP_STEP;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_KEEPALIVE_NEXT;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_START_ZERO;
import static org.uadpspec.spec.catalogue.Requirement.SEQ_WRAP;
import static org.uadpspec.spec.catalogue.Requirement.TIME_ALIGNED;
import static org.uadpspec.spec.catalogue.Requirement.TIME_INTERVAL;
import static org.uadpspec.spec.catalogue.Requirement.TIME_ONE_BASE;
import static org.uadpspec.spec.catalogue.Requirement.TIME_ONE_PER_CYCLE;
import static org.uadpspec.spec.catalogue.Requirement.TIME_PUBLISHING_OFFSET;
import static org.uadpspec.spec.catalogue.Requirement.TIME_REPEAT;

import java.util.List;
import java.util.function.IntFunction;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.wire.framing.Datagram;

/** Sequence numbers and times. */
final class StreamExamples {
  private static final long CYCLE = 20 * MILLISECOND;
  private static final String INTERVAL = "publishingInterval: 20ms";
  private static final String KEEP_ALIVE = INTERVAL + ", keepAliveTime: 100ms";
  private static final String SHARED_CLOCK = "timing: {sharedClock: true}";

  private StreamExamples() {}

  static List<Example> all() {
    return List.of(
        Example.of(SEQ_START_ZERO)
            .group(INTERVAL)
            .fromItsStart()
            .good(data(0, 0))
            .bad(data(50, 0))
            .at("GroupHeader.SequenceNumber"),
        Example.of(SEQ_START_ZERO)
            .group(INTERVAL)
            .fromItsStart()
            .good(data(0, 0))
            .bad(data(0, 1))
            .in("SequenceNumber")
            .unproven(),
        Example.of(SEQ_GROUP_STEP)
            .good(data(4, 4), data(5, 5))
            .bad(data(4, 4), data(4, 5))
            .at("GroupHeader.SequenceNumber")
            .says("expected 5; observed 4 after 4"),
        Example.of(SEQ_GROUP_STEP)
            .good(data(4, 4), data(5, 5))
            .bad(data(4, 4), data(6, 6))
            .at("GroupHeader.SequenceNumber")
            .says("Frames that the capture lost")
            .unproven(),
        Example.of(SEQ_GROUP_STEP)
            .good(cycles(i -> data(i, i)))
            .bad(cycles(i -> data(2 * i, i)))
            .at("GroupHeader.SequenceNumber")
            .under(Edition.V1_05)
            .says("which loss does not explain"),
        Example.of(SEQ_GROUP_STEP)
            .good(cycles(i -> data(i, i)))
            .bad(data(4, 4), data(5, 5), data(6, 6), data(5, 7), data(7, 8))
            .at("GroupHeader.SequenceNumber")
            .says("5 after 6"),
        Example.of(SEQ_DSM_STEP)
            .good(data(4, 4), data(5, 5))
            .bad(data(4, 4), data(5, 6))
            .in("SequenceNumber")
            .says("expected 5; observed 6 after 4"),
        Example.of(SEQ_WRAP)
            .good(data(65_535, 65_535), data(0, 0))
            .bad(data(7, 65_535), data(8, 1))
            .in("SequenceNumber"),
        Example.of(SEQ_KEEPALIVE_NEXT)
            .good(data(0, 0), keepAlive(1, 1), keepAlive(2, 1), data(3, 1))
            .bad(data(0, 0), keepAlive(1, 1), data(2, 2))
            .in("SequenceNumber")
            .says("expected 1, as a keep-alive shows the next number and takes none; observed 2"),
        Example.of(SEQ_KEEPALIVE_NEXT)
            .good(data(0, 0), keepAlive(1, 1))
            .bad(
                cycles(
                    i -> HEAD + (i % 2 == 0 ? "09" + u16(i / 2) + "0000" : "89 03" + u16(i / 2))))
            .in("SequenceNumber")
            .says("It happens 20 of 20 times"),
        Example.of(TIME_INTERVAL)
            .group(INTERVAL)
            .good(cycles(i -> data(i, i)))
            .bad(every(23 * MILLISECOND, 20, i -> data(i, i)))
            .says(
                "expected a message every 20 ms, within 5 %; observed one every 23 ms on average over 19 gaps"),
        Example.of(TIME_ONE_PER_CYCLE)
            .group(INTERVAL)
            .good(cycles(i -> data(i, i)))
            .bad(every(CYCLE / 2, 20, i -> data(i, i))),
        Example.of(TIME_ALIGNED)
            .top(SHARED_CLOCK)
            .group(INTERVAL)
            .good(late(MILLISECOND))
            .bad(late(5 * MILLISECOND))
            .says("observed 5 ms into it"),
        Example.of(TIME_PUBLISHING_OFFSET)
            .top(SHARED_CLOCK)
            .group(INTERVAL + ", publishingOffset: 5ms")
            .good(late(5 * MILLISECOND))
            .bad(late(0)),
        Example.of(TIME_ONE_BASE)
            .group(INTERVAL)
            .good(cycles(i -> stamped(200_000L * i)))
            .bad(cycles(i -> stamped(100_000L * i)))
            .says("advances by 600 ms; observed an advance of 300 ms"),
        Example.of(TIME_REPEAT)
            .group("messageRepeatCount: 1")
            .good(cycles(i -> data(i / 2, i / 2)))
            .bad(cycles(i -> data(i, i)))
            .says("0.0 on average"),
        Example.of(KEEPALIVE_SENT)
            .group(KEEP_ALIVE)
            .good(every(5 * CYCLE, 5, i -> keepAlive(i, 0)))
            .bad(every(25 * CYCLE, 5, i -> data(i, i)))
            .in("")
            .says("expected a message at least every 100 ms; observed silence for 500 ms"),
        Example.of(KEEPALIVE_SENT)
            .group(KEEP_ALIVE)
            .good(every(6 * CYCLE, 9, i -> HEAD + "81 03"))
            .bad(every(10 * CYCLE, 9, i -> HEAD + "81 03"))
            .in(""),
        Example.of(KEEPALIVE_MIN)
            .group(KEEP_ALIVE)
            .badGroup(INTERVAL + ", keepAliveTime: 19ms")
            .good(data(0, 0))
            .bad(data(0, 0))
            .says("19 ms in the profile"),
        Example.of(KEYFRAME_PERIOD)
            .writer("keyFrameCount: 3")
            .good(cycles(i -> i % 3 == 0 ? data(i, i) : delta(i)))
            .bad(cycles(i -> i % 4 == 0 ? data(i, i) : delta(i)))
            .in("DataSetFlags2")
            .says("delta frame 3 in a row"),
        Example.of(KEYFRAME_PERIOD)
            .group(INTERVAL)
            .writer("keyFrameCount: 3")
            .good(every(3 * CYCLE, 9, i -> data(i, i)))
            .bad(every(4 * CYCLE, 9, i -> data(i, i)))
            .in("")
            .says("at least every 60 ms; observed one after 80 ms"),
        Example.of(KEYFRAME_PERIOD)
            .group(INTERVAL)
            .writer("keyFrameCount: 3")
            .good(data(0, 0), keepAlive(1, 1), data(2, 1))
            .bad(cycles(i -> i == 0 ? data(0, 0) : keepAlive(i, 1)))
            .in("")
            .says("but other messages"));
  }

  private static List<Datagram> cycles(IntFunction<String> message) {
    return every(CYCLE, 40, message);
  }

  private static List<Datagram> late(long offset) {
    return cycles(i -> data(i, i)).stream().map(d -> d.withTime(d.time() + offset)).toList();
  }

  private static String data(int groupNumber, int number) {
    return counted(groupNumber) + "09" + u16(number) + "0200 0101 07" + u32(groupNumber);
  }

  private static String delta(int number) {
    return counted(number) + "89 01" + u16(number) + "0100 0100 07" + u32(number);
  }

  private static String keepAlive(int groupNumber, int number) {
    return counted(groupNumber) + "89 03" + u16(number);
  }

  private static String stamped(long ticks) {
    return "f1 21 ba08 01 6400 01 0100" + u64(1 + ticks) + KEY;
  }
}
