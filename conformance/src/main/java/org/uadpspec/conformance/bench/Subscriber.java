package org.uadpspec.conformance.bench;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded.Disturbed;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.conformance.publishing.Masks;
import org.uadpspec.conformance.publishing.Samples;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.spec.codec.Cleartext;
import org.uadpspec.spec.configuration.FieldMetaData;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.value.BuiltInType;
import org.uadpspec.spec.value.ValueText;
import org.uadpspec.wire.link.NetworkUrl;

/**
 * One reader of the device, as a case sees it. Each check starts from a message that the reader was
 * seen to take, changes one thing, and ends with such a message again: the marker.
 */
public final class Subscriber {
  private static final long USUAL_INTERVAL = 20 * Durations.MILLISECOND;
  private static final int LARGEST_SAMPLE = 20_000;

  private final Bench bench;
  private final DataSetReader reader;
  private final Source source;
  private final Testimony testimony;
  private final Contact contact;
  private final Delivery delivery;
  private final Provocation provocation;
  private long lastSent = Long.MIN_VALUE / 2;
  private long lastFed = Long.MIN_VALUE / 2;
  private long lastSample;

  /** The last message sent, if the reader was seen to take it and nothing has followed. */
  private @Nullable Sent confirmed;

  private @Nullable StateWitness stateWitness;
  private int confirmedNumber;
  private long confirmedNonce;

  Subscriber(Bench bench, DataSetReader reader, Source source, Testimony testimony) {
    this.bench = bench;
    this.reader = reader;
    this.source = source;
    this.testimony = testimony;
    this.contact = new Contact(this);
    this.delivery = new Delivery(this);
    this.provocation = new Provocation(this);
  }

  public Bench bench() {
    return bench;
  }

  public DataSetReader reader() {
    return reader;
  }

  public Source source() {
    return source;
  }

  public Testimony testimony() {
    return testimony;
  }

  public Contact contact() {
    return contact;
  }

  public Masks masks() {
    return Masks.of(reader.group(), reader.writer());
  }

  public long interval() {
    Long interval = reader.group().publishingInterval();
    if (interval == null && reader.isMonitoring()) {
      // It counts its losses in the cycles of the writer that reports it.
      List<Monitoring.Writer> writers = bench.profile().monitoring().writers();
      interval = writers.isEmpty() ? null : writers.get(0).group().publishingInterval();
    }
    return requireNonNullElse(interval, USUAL_INTERVAL);
  }

  public boolean isOnEthernet() {
    return bench.profile().transport().subscribes() instanceof NetworkUrl.Ethernet;
  }

  /** Whether cases can go by its values. A monitoring reader cannot be left waiting for that. */
  public boolean showsValues() {
    return !testimony.fields().isEmpty() && !reader.isMonitoring();
  }

  /** Lets {@link #delivers} and {@link #ignores} go by the reader's state. */
  public void witnessByState(StateWitness witness) {
    stateWitness = witness;
  }

  /** Whether messages of other writers can stand beside its own, this many in all. */
  public boolean hasRoomFor(int count) {
    return masks().has(NetworkMessageContent.PAYLOAD_HEADER)
        && !masks().has(NetworkMessageContent.PROMOTED_FIELDS)
        && reader.filter().dataSetWriterId() == DataSetReader.Match.EXACT
        && reader.writer().dataSetOffset() == 0
        && reader.maxDataSetMessages() >= count;
  }

  /** The field by which values are told apart: a shown one, if possible no Boolean. */
  public int watchedField() {
    List<Integer> shown = testimony.fields();
    return shown.stream()
        .filter(i -> reader.fields().get(i).type() != BuiltInType.BOOLEAN)
        .findFirst()
        .orElse(shown.isEmpty() ? 0 : shown.get(0));
  }

  /** Skips the case unless the condition holds; the reason names the key that would claim it. */
  public void require(boolean condition, String reason) {
    bench.require(condition, reason);
  }

  public void require(Claim claim) {
    require(reader.claims(claim), "needs accepts: [" + claim + "] in the reader");
  }

  /** Proves that the reader is listening, and returns the good key frame that it took last. */
  public Sent assumeListening() {
    return assumeListening(true);
  }

  /** Any message that it has just taken is proof, unless what follows builds on a good one. */
  Sent assumeListening(boolean ordinary) {
    require(showsValues(), "needs a witness in the reader that shows a value");
    if (confirmed != null
        && (bench.now() - confirmed.time() > 2 * contact.responseTime()
            || (ordinary && !confirmed.stimulus().isOrdinary()))) {
      confirmed = null;
    }
    for (int tries = 0; confirmed == null; tries++) {
      if (tries == 3 || !contact.regain()) {
        throw new Disturbed("the reader did not take a good message before the stimulus");
      }
    }
    return confirmed;
  }

  /** The reader must show the values of this message. */
  public void delivers(Stimulus stimulus) {
    if (stateWitness == null) {
      assumeListening(stimulus.isRelative());
      deliversNext(stimulus);
    } else if (!stateWitness.counts(stimulus)) {
      throw new Failed(
          Failed.Kind.MISSING,
          evidence(
              bench.frames(), stimulus + " counts as a message", "the reader warned of a loss"));
    }
  }

  /** The same with no good message in between, for a stimulus that must follow what went before. */
  public void deliversNext(Stimulus stimulus) {
    if (!delivery.takes(stimulus)) {
      throw missing(stimulus, "its value never showed, and the next good message's did");
    }
  }

  /** The failure of a reader that has not delivered the stimulus that it was just sent. */
  public Failed missing(Stimulus stimulus, String observed) {
    return new Failed(
        Failed.Kind.MISSING,
        evidence(contact.lastStimulus().frame(), stimulus + " is delivered", observed));
  }

  /** Whether the reader shows the values of this message. */
  public boolean takes(Stimulus stimulus) {
    assumeListening(stimulus.isRelative());
    return delivery.takes(stimulus);
  }

  /** The reader must not show the value of this message, and must go on working. */
  public void ignores(Stimulus stimulus) {
    if (stateWitness == null) {
      ignoresAll(List.of(stimulus));
    } else if (stateWitness.counts(stimulus)) {
      throw new Failed(
          Failed.Kind.MISSING,
          evidence(
              bench.frames(),
              stimulus + " is ignored",
              "the reader counted it, and warned of no loss"));
    }
  }

  /**
   * The same for several messages, which share one wait; only a failure is looked at one by one.
   */
  public void ignoresAll(List<Stimulus> stimuli) {
    provocation.ignoresAll(stimuli);
  }

  /** The reader may take these messages or not, but must go on working. */
  public void survives(List<Stimulus> stimuli) {
    provocation.survives(stimuli);
  }

  static String shown(Testimony.Sighting sighting) {
    return sighting.value()
        + (sighting.frame() == 0 ? " showed" : " came back in frame " + sighting.frame());
  }

  public Evidence evidence(long frame, String expected, String observed) {
    return Evidence.of(frame, reader.name() + ", case " + bench.label(), expected, observed);
  }

  /** Sends a message with the values that the reader has now, and checks nothing. */
  public Sent send(Stimulus stimulus) {
    return send(stimulus, source.sampleOf(reader.writer()));
  }

  /** The same, built now and sent at {@code time}. Nothing is heard meanwhile, so that is near. */
  public Sent sendAt(long time, Stimulus stimulus) {
    return send(stimulus, source.sampleOf(reader.writer()), time);
  }

  /** Sends a message with new values, and checks nothing. */
  public Sent sendNew(Stimulus stimulus) {
    Sent sent = send(stimulus, freshSample());
    contact.stimulated(sent);
    return sent;
  }

  /** Chooses new values, which the next message that has a slot for this reader will carry. */
  public long stage() {
    long sample = freshSample();
    assumeValues(sample);
    return sample;
  }

  /** The reader has these values or soon will, by no message that proves it to be listening. */
  void assumeValues(long sample) {
    source.setSample(reader.writer(), sample);
    confirmed = null;
  }

  Sent send(Stimulus stimulus, long sample) {
    return send(stimulus, sample, Long.MIN_VALUE);
  }

  private Sent send(Stimulus stimulus, long sample, long notBefore) {
    Source.Built built = source.build(stimulus, this, sample, Math.max(bench.now(), notBefore));
    confirmed = null;
    if (notBefore > bench.now()) {
      bench.link().clock().sleepUntil(notBefore);
    }
    long time = bench.now();
    long frame = 0;
    for (byte[] datagram : built.datagrams()) {
      frame = bench.send(datagram, stimulus.toString()).frame();
    }
    lastSent = time;
    Map<Integer, String> shows = new HashMap<>();
    for (int field : testimony.fields()) {
      if (built.values().containsKey(field)) {
        shows.put(field, Testimony.canonical(ValueText.of(built.values().get(field))));
      }
    }
    return new Sent(
        stimulus, time, frame, sample, shows, built.sequenceNumber(), built.nonceNumber());
  }

  /** What this stimulus would be before sealing. */
  public Cleartext preview(Stimulus stimulus) {
    return source.preview(stimulus, this, Math.max(1, lastSample), bench.now());
  }

  /** Whether every field that the message carried has shown its value since. */
  public boolean isShown(Sent sent) {
    return !sent.shows().isEmpty()
        && sent.shows().entrySet().stream()
            .allMatch(
                field ->
                    testimony.firstShowing(field.getKey(), field.getValue(), sent.time()) != null);
  }

  /** Notes that the reader has taken this message, the last one sent. */
  void confirm(Sent sent) {
    confirmed = sent;
    confirmedNumber = sent.sequenceNumber();
    confirmedNonce = sent.nonceNumber();
    lastFed = sent.time();
    source.setSample(reader.writer(), sent.sample());
    if (sent.stimulus().sequenceOffset != null) {
      source.continueFrom(sent.sequenceNumber() + 1);
    }
  }

  /** What it was last seen to take is no proof any more that it is listening. */
  void unconfirm() {
    confirmed = null;
  }

  /** Notes that the reader has these values, from one of several messages. */
  void confirmValues(Sent sent) {
    lastFed = sent.time();
    source.setSample(reader.writer(), sent.sample());
  }

  int confirmedNumber() {
    return confirmedNumber;
  }

  long confirmedNonce() {
    return confirmedNonce;
  }

  /** When a message went out that the reader is known to have taken. */
  long lastFed() {
    return lastFed;
  }

  /** A number whose value differs from the one that the reader has, and was not sent lately. */
  long freshSample() {
    String current = text(watchedField(), source.sampleOf(reader.writer()));
    Testimony.Sighting showing = testimony.latest(watchedField());
    for (int tries = 0; tries < 3; tries++) {
      lastSample = lastSample % LARGEST_SAMPLE + 1;
      String candidate = text(watchedField(), lastSample);
      if (showing == null ? !candidate.equals(current) : !candidate.equals(showing.value())) {
        break;
      }
    }
    return lastSample;
  }

  /** How a witness shows this sample of a field. */
  public String text(int field, long sample) {
    List<FieldMetaData> fields = Composer.fieldsOf(reader.writer());
    return field < fields.size()
        ? Testimony.canonical(ValueText.of(Samples.of(fields.get(field), sample)))
        : "";
  }

  boolean isBoolean() {
    return reader.fields().get(watchedField()).type() == BuiltInType.BOOLEAN;
  }

  /** Whether a message to the other reader reaches this one too. */
  boolean isFedWith(Subscriber other) {
    return equals(other)
        || (source.equals(other.source) && !masks().has(NetworkMessageContent.PAYLOAD_HEADER));
  }

  /** Keeps the reader from timing out, and returns when that is due again. */
  long feedIfDue() {
    Long timeout = reader.messageReceiveTimeout();
    if (timeout == null || reader.isMonitoring()) {
      return Long.MAX_VALUE;
    }
    long period = Math.max(timeout / 3, Durations.MILLISECOND);
    if (bench.now() - lastSent >= period) {
      send(Stimulus.keyFrame("that keeps the reader from timing out"));
    }
    return lastSent + period;
  }

  void deviceRestarted() {
    testimony.forget();
    confirmed = null;
    contact.deviceRestarted();
  }
}
