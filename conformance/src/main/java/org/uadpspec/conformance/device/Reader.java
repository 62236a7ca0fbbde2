package org.uadpspec.conformance.device;

import java.util.List;
import java.util.Random;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.FieldEncoder;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.message.Announced;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.FieldEncoding;
import org.uadpspec.spec.message.GroupHeader;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.message.SequenceWindow;
import org.uadpspec.spec.value.Value;
import org.uadpspec.wire.framing.Datagram;
import org.uadpspec.wire.link.Station;

/** One DataSetReader: its sequence window, its state and its timer. */
final class Reader {
  private static final int NONE = -1;
  private static final int HALF_RANGE = 32_767;
  private static final int SMALL_GAP = 100;

  private final DataSetReader reader;
  private final Application application;
  private final Extension extension;
  private final Faults faults;
  private final Edition edition;
  private final Guard guard;
  private final Misreadings misreadings;
  private final Intake intake;
  private final Prober prober;
  private volatile PubSubState state = PubSubState.DISABLED;
  private long deadline = Station.NEVER;
  private long lastMessage;
  private int lastNumber = NONE;
  private boolean hasKeyFrame;

  Reader(
      DataSetReader reader,
      Profile profile,
      Application application,
      Extension extension,
      Outbox outbox,
      Faults faults,
      Random random,
      long now) {
    this.reader = reader;
    this.application = application;
    this.extension = extension;
    this.faults = faults;
    this.edition = profile.edition();
    this.guard = new Guard(reader, faults);
    this.misreadings = new Misreadings(reader, faults);
    this.intake = new Intake(reader, profile, guard, misreadings, faults);
    this.prober = new Prober(reader, outbox, faults, random);
    start(now);
  }

  private void start(long now) {
    lastMessage = now;
    enter(edition == Edition.V1_04 ? PubSubState.OPERATIONAL : PubSubState.PRE_OPERATIONAL);
    if (state == PubSubState.OPERATIONAL || faults.has(Fault.TIMER_FROM_START)) {
      restartTimer(now);
    }
  }

  /** Any thread may ask. */
  PubSubState state() {
    return state;
  }

  /** Follows its group, unless it is a monitoring reader, whose group is never disabled. */
  void pause(boolean paused, long now) {
    if (reader.isMonitoring()) {
      return;
    }
    if (paused) {
      deadline = Station.NEVER;
      lastNumber = NONE;
      hasKeyFrame = false;
      enter(PubSubState.PAUSED);
    } else {
      start(now);
    }
  }

  /** Takes what the datagram holds for this reader, and tells whether it held anything. */
  boolean receive(Datagram datagram, long now) {
    if (state == PubSubState.PAUSED) {
      return false;
    }
    Long keepAliveTime = reader.group().keepAliveTime();
    if (keepAliveTime != null
        && keepAliveTime > 0
        && now - lastMessage > 2 * keepAliveTime
        && !faults.has(Fault.NEVER_FORGETS)) {
      lastNumber = NONE;
      guard.forget();
    }
    Decoded opened = intake.open(datagram, now);
    if (opened == null) {
      return false;
    }
    if (opened.message().payload() instanceof Payload.Announcement announcement
        && announcement.content() instanceof Announced.MetaData metaData) {
      prober.announced(metaData);
    }
    List<DataSetMessage> messages = intake.select(opened, datagram);
    messages.forEach(message -> process(message, opened.header().group(), now));
    return !messages.isEmpty();
  }

  private void process(DataSetMessage message, GroupHeader group, long now) {
    DataSetMessageHeader header = message.header();
    int number =
        header.has(DataSetMessageHeader.SEQUENCE_NUMBER)
            ? header.sequenceNumber()
            : group.has(GroupHeader.SEQUENCE_NUMBER) ? group.sequenceNumber() : NONE;
    if (reader.isMonitoring()) {
      monitor(message, number, now);
      return;
    }
    if (state == PubSubState.PRE_OPERATIONAL && faults.has(Fault.OPERATIONAL_ON_ANY_MESSAGE)) {
      enter(PubSubState.OPERATIONAL);
    }
    if (!isProcessable(header)
        || (state == PubSubState.ERROR && faults.has(Fault.STAYS_IN_ERROR))) {
      return;
    }
    boolean heartbeat = Misreadings.isHeartbeat(message);
    if (!heartbeat && !prober.knows(header, now)) {
      feedIf(faults.has(Fault.WRONG_VERSION_RESTARTS_TIMER), now);
      return;
    }
    if (header.type() == DataSetMessageType.KEEP_ALIVE) {
      lastNumber = faults.has(Fault.KEEP_ALIVE_NUMBER_STORED) ? number : lastNumber;
      lastMessage = now;
      feedIf(!faults.has(Fault.KEEP_ALIVE_NO_TIMER), now);
    } else if (!isNewer(number)) {
      feedIf(faults.has(Fault.REPEATS_RESTART_TIMER), now);
    } else if (heartbeat || deliver(message)) {
      lastNumber = number == NONE ? lastNumber : number;
      lastMessage = now;
      boolean delta = header.type() == DataSetMessageType.DELTA_FRAME;
      if (!delta
          && state == PubSubState.PRE_OPERATIONAL
          && (!heartbeat || reader.fields().isEmpty())) {
        enter(PubSubState.OPERATIONAL);
      }
      feedIf(
          !(delta && faults.has(Fault.DELTA_NO_TIMER))
              && !(heartbeat && faults.has(Fault.HEARTBEAT_NO_TIMER)),
          now);
    }
  }

  /** The extension counts a message whatever its valid bit, and decides when its data is used. */
  private void monitor(DataSetMessage message, int number, long now) {
    if (!isProcessable(
        message.header().withValid(true).withBits(DataSetMessageHeader.STATUS_BLOCK, 0))) {
      return;
    }
    // A reader that starts again has no numbers to hold a restarted peer to.
    boolean fresh = isNewer(number) || extension.isWaiting(reader);
    if (fresh) {
      lastNumber = number;
      lastMessage = now;
      enter(PubSubState.OPERATIONAL);
      restartTimer(now);
    }
    extension.receive(
        reader,
        message,
        fresh,
        () -> deliver(faults.has(Fault.USES_INVALID_DATA) ? intake.asValid(message) : message));
  }

  private static boolean isProcessable(DataSetMessageHeader header) {
    return header.valid()
        && header.encoding() != FieldEncoding.RESERVED
        && header.typeCode() <= DataSetMessageType.KEEP_ALIVE.code()
        && !header.has(DataSetMessageHeader.RESERVED | DataSetMessageHeader.STATUS_BLOCK);
  }

  private boolean isNewer(int number) {
    if (number == NONE || lastNumber == NONE) {
      return true;
    }
    int ahead = (number - lastNumber) & 0xffff;
    SequenceWindow window = SequenceWindow.of16(lastNumber, number);
    if (window != SequenceWindow.NEWER) {
      return window == SequenceWindow.OLDER_OR_SAME
          ? faults.has(Fault.TAKES_OLD_NUMBERS)
          : faults.has(Fault.HALF_RANGE_WINDOW) && ahead <= HALF_RANGE;
    }
    return !(faults.has(Fault.NO_GAPS) && ahead > SMALL_GAP)
        && !(faults.has(Fault.NO_WRAP) && number < lastNumber);
  }

  /** Hands the values to the application, if the message as a whole suits the metadata. */
  private boolean deliver(DataSetMessage message) {
    List<FieldMetaData> fields = Composer.fieldsOf(reader.writer());
    if (message.body() instanceof DataSetMessage.Delta delta) {
      if (!hasKeyFrame
          || faults.has(Fault.DROPS_DELTAS)
          || delta.changes().stream().anyMatch(change -> change.fieldIndex() >= fields.size())) {
        return false;
      }
    } else if (!(message.body() instanceof DataSetMessage.Fields all)
        || all.values().size() < fields.size()) {
      return false;
    }
    hasKeyFrame = true;
    for (int i = 0; i < fields.size(); i++) {
      Value field = message.field(i);
      Value plain = field == null ? null : FieldEncoder.plain(field);
      if (plain != null && FieldEncoder.suits(plain, fields.get(i))) {
        application.take(reader, i, misreadings.distort(plain));
      }
    }
    return true;
  }

  private void feedIf(boolean counts, long now) {
    if (counts && state != PubSubState.PRE_OPERATIONAL) {
      enter(PubSubState.OPERATIONAL);
      restartTimer(now);
    }
  }

  private void restartTimer(long now) {
    Long timeout = reader.messageReceiveTimeout();
    deadline = timeout == null || faults.has(Fault.NO_TIMEOUT) ? Station.NEVER : now + timeout;
  }

  private void enter(PubSubState next) {
    if (next != state) {
      state = next;
      application.stateChanged(reader, next);
    }
  }

  long nextWake() {
    return Math.min(deadline, prober.nextWake());
  }

  void wake(long now) {
    if (now >= deadline) {
      deadline = Station.NEVER;
      enter(PubSubState.ERROR);
    }
    prober.wake(now);
  }
}
