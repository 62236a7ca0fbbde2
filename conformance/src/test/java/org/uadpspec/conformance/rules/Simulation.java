package org.uadpspec.conformance.rules;

import static org.uadpspec.conformance.profile.Durations.MICROSECOND;
import static org.uadpspec.conformance.rules.Wires.u16;
import static org.uadpspec.conformance.rules.Wires.u32;
import static org.uadpspec.conformance.rules.Wires.u64;
import static org.uadpspec.conformance.rules.Wires.u8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.uadpspec.conformance.rules.Design.Content;
import org.uadpspec.conformance.rules.Design.Header;
import org.uadpspec.spec.value.DateTimes;
import org.uadpspec.wire.framing.Datagram;

/** Plays a publisher of some design, sound unless a test changes its numbers or its times. */
final class Simulation {
  private static final int CHUNK_SIZE = 6;

  /** How the device's machine behaves. */
  enum Pace {
    EXACT,
    JITTER,
    STALL,
    STALL_AND_CATCH_UP,
    RESTART
  }

  private static final class Writer {
    int sent;
    int value;
    int lastCycle;
    String last;
  }

  private record Part(int writerId, int number, String hex) {}

  private final Design design;
  private final Random random;
  private final List<Datagram> sent = new ArrayList<>();
  private Writer[] writers;
  private int[] groupCounts;
  private int token = 1;
  private int nonce;

  int cycles = 120;
  long publisherId = 7;

  /** The numbers on the wire, by how many messages came before. */
  IntUnaryOperator groupNumber;

  IntUnaryOperator writerNumber;

  /** How long each cycle takes. */
  IntToLongFunction gap;

  Simulation(Design design, Random random) {
    this.design = design;
    this.random = random;
    groupNumber = count -> design.firstNumber() + count;
    writerNumber = groupNumber;
    gap = cycle -> design.interval();
  }

  List<Datagram> run(Pace pace) {
    start();
    int incident = 2 + random.nextInt(cycles - 4);
    long stall = design.interval() * (2 + random.nextInt(30)) + random.nextInt(80_000_000);
    long due = random.nextInt(1_000_000_000);
    long time = 0;
    int began = 0;
    for (int cycle = 0; cycle < cycles; cycle++, due += gap.applyAsLong(cycle)) {
      if (cycle == incident && pace == Pace.STALL_AND_CATCH_UP) {
        time = due + stall;
      } else if (cycle == incident && (pace == Pace.STALL || pace == Pace.RESTART)) {
        due += stall;
      }
      if (cycle == incident && pace == Pace.RESTART) {
        start();
        began = cycle;
        groupNumber = count -> count;
        writerNumber = groupNumber;
      }
      if (cycle == cycles / 2) {
        token++;
        nonce = 0;
      }
      long jitter = pace == Pace.JITTER ? (long) (Math.pow(random.nextDouble(), 3) * 1.5e6) : 0;
      time = Math.max(time + MICROSECOND, due + jitter);
      for (int group = 0; group < design.groups(); group++) {
        publish(group, cycle - began, time);
      }
    }
    sent.sort(Comparator.comparingLong(Datagram::time));
    return sent;
  }

  private void start() {
    writers = Stream.generate(Writer::new).limit(20).toArray(Writer[]::new);
    groupCounts = new int[design.groups()];
    nonce = 0;
  }

  private void publish(int group, int cycle, long time) {
    List<Part> parts = new ArrayList<>();
    for (int id = 10 * group + 1; id <= 10 * group + design.writers(); id++) {
      int number = design.header().dataSetMask == 0 ? 0 : writerNumber.applyAsInt(writers[id].sent);
      String hex = dataSetMessage(writers[id], cycle, time);
      if (hex != null) {
        writers[id].lastCycle = cycle;
        writers[id].last = hex;
        parts.add(new Part(id, number, hex));
      }
    }
    int position = 0;
    for (Part part : parts) {
      int size = part.hex().length() / 2;
      for (int at = 0; design.content() == Content.CHUNKS && at < size; at += CHUNK_SIZE) {
        String data = part.hex().substring(2 * at, 2 * Math.min(size, at + CHUNK_SIZE));
        String chunk = u16(part.number()) + u32(at) + u32(size) + u32(data.length() / 2) + data;
        send(group, ++position, time, u16(part.writerId()), chunk);
      }
      if (design.split() && design.content() != Content.CHUNKS) {
        send(group, ++position, time, List.of(part));
      }
    }
    if (position == 0 && !parts.isEmpty()) {
      send(group, 1, time, parts);
    }
  }

  private String dataSetMessage(Writer writer, int cycle, long time) {
    Content content = design.content();
    boolean news = cycle == 0 || random.nextInt(5) == 0;
    if (content == Content.REPEATED && !news) {
      return writer.last;
    }
    boolean deltas = content == Content.DELTAS || content == Content.SPARSE;
    boolean keyFrame = deltas ? cycle % Design.KEY_FRAME_COUNT == 0 : content != Content.EVENTS;
    if (!keyFrame && !news && content != Content.DELTAS) {
      return cycle - writer.lastCycle < Design.KEEP_ALIVE_CYCLES
          ? null
          : header(writer, 3, true, time);
    }
    boolean valid = content != Content.SOMETIMES_INVALID || !news;
    String header = header(writer, keyFrame ? 0 : deltas ? 1 : 2, valid, time);
    writer.sent++;
    String value = u32(content == Content.STEADY_VALUES ? 0 : ++writer.value);
    if (design.header() == Header.PERIODIC_FIXED) {
      return header + value + u32(5);
    }
    if (content == Content.HEARTBEATS) {
      return header;
    }
    return header + (deltas && !keyFrame ? "0100000007" + value : "020007" + value + "07" + u32(5));
  }

  private String header(Writer writer, int type, boolean valid, long time) {
    String number = u16(writerNumber.applyAsInt(writer.sent));
    int flags = (valid ? 1 : 0) | (type == 0 ? 0 : 0x80);
    String flags2 = type == 0 ? "" : u8(type);
    return switch (design.header()) {
      case PERIODIC_FIXED -> u8(flags | 0x1a) + number + "0000";
      case DYNAMIC -> u8(flags | 0xd8) + u8(0x10 | type) + number + stamp(time) + "000000000000";
      case FULL, WRITER_NUMBERS -> u8(flags | 0x08) + flags2 + number;
      case GROUP_NUMBERS, NO_NUMBERS -> u8(flags) + flags2;
    };
  }

  private static String stamp(long time) {
    return u64(DateTimes.fromUnixNanos(Wires.START + time));
  }

  private void send(int group, int position, long time, List<Part> parts) {
    boolean listed = design.header().has(0x40);
    StringBuilder ids = new StringBuilder(u8(parts.size()));
    StringBuilder payload = new StringBuilder();
    for (Part part : parts) {
      ids.append(u16(part.writerId()));
      payload.append(listed && parts.size() > 1 ? u16(part.hex().length() / 2) : "");
    }
    parts.forEach(part -> payload.append(part.hex()));
    send(group, position, time, listed ? ids.toString() : "", payload.toString());
  }

  private void send(int group, int position, long time, String payloadHeader, String payload) {
    Header header = design.header();
    int security = design.securityFlags();
    boolean chunk = design.content() == Content.CHUNKS;
    String head =
        u8(0x91 | (header.has(0x02) ? 0x20 : 0) | (header.networkMask & 0x40))
            + u8(
                3 | (security == 0 ? 0 : 0x10) | (header.has(0x80) ? 0x20 : 0) | (chunk ? 0x80 : 0))
            + (chunk ? "01" : "")
            + u64(publisherId)
            + (header.has(0x02) ? u8(header.networkMask >> 2 & 0x0f) + u16(100 + group) : "")
            + (header.has(0x08) ? u32(1) : "")
            + (header.has(0x10) ? u16(position) : "")
            + (header.has(0x20) ? u16(groupNumber.applyAsInt(groupCounts[group]++)) : "")
            + payloadHeader
            + (header.has(0x80) ? stamp(time) : "")
            + (security == 0
                ? ""
                : u8(security) + u32(token) + "08" + u32(random.nextInt()) + u32(++nonce));
    String clear = head + (security == 3 ? Wires.encrypted(head, payload, 1) : payload);
    String wire = security == 0 ? clear : Wires.signed(clear);
    for (int copy = 0; copy <= design.repeats(); copy++) {
      long at = time + copy * design.repeatDelay();
      sent.add(design.ethernet() ? Wires.ethernet(at, null, padded(wire)) : Wires.udp(at, wire));
    }
  }

  /** Some network cards pad with whatever their buffer held. */
  private String padded(String wire) {
    return wire + (design.writers() == 2 ? "00" : "a5").repeat(Math.max(0, 46 - wire.length() / 2));
  }
}
