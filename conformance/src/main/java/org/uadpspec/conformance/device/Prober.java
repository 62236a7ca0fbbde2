package org.uadpspec.conformance.device;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.spec.codec.Announcements;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.wire.link.Station;

/** Knows a reader's MajorVersion, and asks for new metadata when messages have another. */
final class Prober {
  private static final long LEAST_WAIT = 500 * Durations.MILLISECOND;
  private static final long LONGEST_WAIT = 1000 * Durations.SECOND;

  private final DataSetReader reader;
  private final Outbox outbox;
  private final Faults faults;
  private final Random random;
  private @Nullable Long majorVersion;
  private long nextProbe = Station.NEVER;
  private long wait = LEAST_WAIT;

  Prober(DataSetReader reader, Outbox outbox, Faults faults, Random random) {
    this.reader = reader;
    this.outbox = outbox;
    this.faults = faults;
    this.random = random;
    this.majorVersion = reader.writer().majorVersion();
  }

  /** Whether the reader's metadata can decode a message with this header. */
  boolean knows(DataSetMessageHeader header, long now) {
    if (majorVersion == null
        || majorVersion == 0
        || !header.has(DataSetMessageHeader.MAJOR_VERSION)
        || header.majorVersion() == majorVersion
        || faults.has(Fault.ANY_MAJOR_VERSION)) {
      settle();
      return true;
    }
    if (reader.claims(Claim.DISCOVERY) && nextProbe == Station.NEVER) {
      nextProbe =
          now
              + (faults.has(Fault.PROBES_AT_ONCE)
                  ? 0
                  : random.nextInt(100, 500) * Durations.MILLISECOND);
    }
    return false;
  }

  void announced(Announced.MetaData metaData) {
    if (reader.claims(Claim.DISCOVERY)
        && metaData.dataSetWriterId() == reader.writer().dataSetWriterId()) {
      majorVersion =
          faults.has(Fault.FORGETS_META_DATA)
              ? majorVersion
              : Long.valueOf(metaData.majorVersion());
      settle();
    }
  }

  private void settle() {
    nextProbe = Station.NEVER;
    wait = LEAST_WAIT;
  }

  long nextWake() {
    return nextProbe;
  }

  void wake(long now) {
    if (now >= nextProbe) {
      NetworkMessageHeader header =
          Announcements.header(reader.publisherId(), NetworkMessageHeader.Type.PROBE);
      Payload probe =
          Payload.Probe.about(Payload.Probe.META_DATA, List.of(reader.writer().dataSetWriterId()));
      outbox.post(Encoder.encode(NetworkMessage.of(header, probe)), now, now);
      nextProbe = now + wait;
      wait = Math.min(2 * wait, LONGEST_WAIT);
    }
  }
}
