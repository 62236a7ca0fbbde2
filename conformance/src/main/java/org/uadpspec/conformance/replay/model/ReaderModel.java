package org.uadpspec.conformance.replay.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Witnesses;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.wire.framing.Datagram;

/** Judges what one reader shows against what it was sent. It has no clock or link of its own. */
public final class ReaderModel {
  private enum Via {
    ECHO,
    OUTPUT,
    SERVER
  }

  /** One witness of one field. */
  private record Channel(int field, Via via) {}

  private final DataSetReader reader;
  private final Screening screening;
  private final Conclusions conclusions;
  private final Map<Channel, FieldTracker> trackers = new LinkedHashMap<>();
  private Offer.@Nullable Numbers lastNumbers;
  private long highestNonce;
  private long addressed;
  private long illegal;
  private long lastFed = Long.MIN_VALUE;
  private long takenWhenStarved = -1;
  private boolean metOtherVersion;

  /** {@code justStarted}: the device has seen no sequence number yet. */
  public ReaderModel(
      DataSetReader reader, Profile profile, boolean justStarted, Findings findings) {
    this.reader = reader;

    conclusions = new Conclusions(findings);
    List<Channel> channels = new ArrayList<>();
    for (Witnesses.Echo echo : reader.witnesses().echoes()) {
      if (isFaithful(echo, profile)) {
        channels.add(new Channel(echo.field(), Via.ECHO));
      }
    }
    Witnesses.Output output = reader.witnesses().output();
    if (output != null
        && output.value() != null
        && printsExactly(reader.fields().get(output.field()))) {
      channels.add(new Channel(output.field(), Via.OUTPUT));
    }
    Witnesses.OpcUa server = reader.witnesses().opcua();
    for (Witnesses.Variable target :
        server == null ? List.<Witnesses.Variable>of() : server.targets()) {
      if (printsExactly(reader.fields().get(target.field()))) {
        channels.add(new Channel(target.field(), Via.SERVER));
      }
    }
    screening =
        new Screening(reader, profile, channels.stream().map(Channel::field).collect(toSet()));
    for (Channel channel : channels) {
      String subject = reader.name() + ", field " + reader.fields().get(channel.field()).name();
      trackers.put(
          channel,
          new FieldTracker(
              subject,
              channel.field(),
              justStarted,
              Memory.of(reader),
              Memory.interval(reader),
              conclusions));
    }
  }

  /** Whether the echo shows this field alone and unconverted, so that a value names its message. */
  private boolean isFaithful(Witnesses.Echo echo, Profile profile) {
    FieldMetaData read = reader.fields().get(echo.field());
    FieldMetaData published =
        requireNonNull(requireNonNull(profile.writer(echo.dataSetWriterId())).fields())
            .get(echo.publishedField());
    long sharing =
        profile.readers().stream()
            .flatMap(other -> other.witnesses().echoes().stream())
            .filter(
                other ->
                    other.dataSetWriterId() == echo.dataSetWriterId()
                        && other.publishedField() == echo.publishedField())
            .count();
    return sharing == 1
        && reader.witnesses().echoes().stream()
                .filter(other -> other.field() == echo.field())
                .count()
            == 1
        && read.type() != BuiltInType.BOOLEAN
        && read.type() == published.type()
        && read.arrayDimensions().equals(published.arrayDimensions())
        && (published.maxStringLength() == 0
            || published.maxStringLength() == read.maxStringLength());
  }

  private static boolean printsExactly(FieldMetaData field) {
    return !field.isArray() && (field.type().isInteger() || field.type() == BuiltInType.STRING);
  }

  /** Whether a witness shows values by which messages can be told apart. */
  public boolean seesValues() {
    return !trackers.isEmpty();
  }

  /** Takes a sent datagram, numbered as in the evidence. */
  public void sent(Datagram datagram, long capturedFrame) {
    for (Offer offer :
        screening.offers(
            datagram, new Offer.Origin(datagram.time(), datagram.frame(), capturedFrame))) {
      trackers.values().forEach(tracker -> tracker.offered(offer));
      if (offer.addressed()) {
        note(offer);
      }
    }
  }

  private void note(Offer offer) {
    addressed++;
    Offer.Standing standing = offer.standing();
    illegal += standing instanceof Offer.Unreadable || standing instanceof Offer.Barred ? 1 : 0;
    metOtherVersion |=
        standing instanceof Offer.Barred barred
            && barred.requirement() == Requirement.VER_MAJOR_MATCH;
    highestNonce = Math.max(highestNonce, offer.numbers().nonce());
    if (standing instanceof Offer.Claimed || standing instanceof Offer.Open) {
      lastNumbers = offer.numbers();
      notePause(offer.origin().time());
      lastFed = offer.origin().time();
    }
  }

  private void notePause(long now) {
    Long timeout = reader.messageReceiveTimeout();
    if (timeout != null && lastFed != Long.MIN_VALUE && now - lastFed >= timeout) {
      takenWhenStarved = conclusions.valuesTaken();
    }
  }

  public void saw(Testimony.Sighting sighting) {
    Via via = sighting.frame() != 0 ? Via.ECHO : sighting.isPolled() ? Via.SERVER : Via.OUTPUT;
    FieldTracker tracker = trackers.get(new Channel(sighting.field(), via));
    if (tracker != null) {
      tracker.saw(sighting);
    }
  }

  /** Draws what follows from the time that has passed. */
  public void settle(long now, boolean steady, long responseTime, long patience) {
    trackers.forEach(
        (channel, tracker) ->
            tracker.settle(now, steady && channel.via() != Via.OUTPUT, responseTime, patience));
  }

  /** Whether values are overdue, so that it is worth waiting before the end. */
  public boolean isOwed() {
    return trackers.values().stream().anyMatch(FieldTracker::isOwed);
  }

  /** Reports what rests on the witness's silence, now that the witness is known to work. */
  public void release(@Nullable String doubt) {
    conclusions.release(doubt);
  }

  /** How many DataSetMessages may have passed its filters. */
  public long addressed() {
    return addressed;
  }

  /** Whether it was sent something malformed or forbidden. */
  public boolean wasProvoked() {
    return illegal > 0;
  }

  public boolean hasTakenValues() {
    return conclusions.valuesTaken() > 0;
  }

  /** Whether its MessageReceiveTimeout has run out, and it has taken nothing since. */
  public boolean isStarved(long now) {
    notePause(now);
    return takenWhenStarved == conclusions.valuesTaken();
  }

  /** Whether a good reader must take a good message now, whatever it was sent. */
  public boolean mustStillListen() {
    Offer.Numbers last = lastNumbers;
    // A reader that checks two far-apart numbers may not be found by a search with one.
    boolean apart =
        last != null
            && Math.min(last.dataSet(), last.group()) >= 0
            && Math.abs(last.dataSet() - last.group()) > 1000;
    boolean forgets = reader.group().keepAliveTime() != null;
    return !screening.isUnsettled() && !metOtherVersion && (forgets || !apart);
  }

  /** A sequence number that follows those of the last message. */
  public int nextNumber() {
    return lastNumbers == null ? 0 : (int) Math.max(lastNumbers.dataSet(), lastNumbers.group()) + 1;
  }

  public long highestNonce() {
    return highestNonce;
  }
}
