package org.uadpspec.conformance.monitoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Monitoring;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.publishing.Composer;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.Incoming;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.value.Bytes;

/**
 * The monitored writer that the tester plays for one reader of the device. It keeps sending, once
 * in each cycle, whatever it was last told to.
 */
final class Peer {
  /** What the peer puts on the wire. */
  enum Sending {
    NOTHING,
    NEW_NUMBERS,
    /** The number of its last new message. */
    SAME_NUMBER,
    OLDER_NUMBERS
  }

  private final Subscriber subscriber;
  private final Profile profile;
  private final int index;
  Sending sending = Sending.NOTHING;
  boolean valid;
  ReaderState reports = ReaderState.WAITING;

  /** Changes the status block, which by default has an entry for each writer that watches. */
  UnaryOperator<List<ReaderStatus>> block = entries -> entries;

  /** Makes the message that then gets the status block. */
  Supplier<Stimulus> carrier = Peer::usual;

  /** Whether the device may count the carrier as a message, or not. */
  boolean doubtful;

  private int lastNumber;

  Peer(Subscriber subscriber, Profile profile, int index) {
    this.subscriber = subscriber;
    this.profile = profile;
    this.index = index;
  }

  private static Stimulus usual() {
    return Stimulus.keyFrame("");
  }

  Subscriber subscriber() {
    return subscriber;
  }

  int index() {
    return index;
  }

  int toleratedLosses() {
    return requireNonNull(subscriber.reader().toleratedLosses());
  }

  /** Sends ordinary messages with this valid bit, in which its own reader is in this state. */
  void behave(boolean validBit, ReaderState state) {
    sending = Sending.NEW_NUMBERS;
    valid = validBit;
    reports = state;
    block = entries -> entries;
    carrier = Peer::usual;
    doubtful = false;
  }

  /** Sends this cycle's message, and returns it as the device should understand it. */
  @Nullable Incoming send() {
    if (sending == Sending.NOTHING) {
      return null;
    }
    List<ReaderStatus> entries = block.apply(entries());
    boolean fresh = sending == Sending.NEW_NUMBERS;
    int stale = lastNumber - (sending == Sending.SAME_NUMBER ? 0 : 2);
    Stimulus stimulus =
        carrier
            .get()
            .described(
                "reporting "
                    + reports.displayName()
                    + (valid ? "" : ", not valid")
                    + (fresh ? "" : ", with an old number"))
            .dataSet(
                message ->
                    message
                        .withStatusBlock(entries)
                        .withHeader(
                            h -> (fresh ? h : h.withSequenceNumber(stale)).withValid(valid)))
            .dataSet(
                message ->
                    Composer.sized(subscriber.reader().writer(), message.withPadding(Bytes.EMPTY)));
    int number = subscriber.send(stimulus).sequenceNumber();
    lastNumber = fresh ? number : lastNumber;
    return new Incoming(
        valid, fresh, profile.monitoring().statuses(entries, profile.publisherId()));
  }

  /** Gives a message this peer's status block, for one who keeps the cycle in its place. */
  Stimulus reporting(Stimulus stimulus) {
    List<ReaderStatus> entries = entries();
    return stimulus.dataSet(
        message ->
            Composer.sized(
                subscriber.reader().writer(),
                message.withStatusBlock(entries).withPadding(Bytes.EMPTY)));
  }

  private List<ReaderStatus> entries() {
    List<Monitoring.Writer> writers = profile.monitoring().writers();
    List<ReaderStatus> entries =
        writers.stream()
            .filter(writer -> writer.watches().contains(index))
            .map(
                writer ->
                    ReaderStatus.of(
                        profile.publisherId(),
                        requireNonNullElse(writer.group().writerGroupId(), 0),
                        writer.id(),
                        reports.code()))
            .toList();
    // A block is never empty, so a peer that nobody watches speaks of a writer that nobody has.
    return entries.isEmpty()
        ? List.of(ReaderStatus.of(PublisherId.of("nobody"), 0, 0xffff, reports.code()))
        : entries;
  }
}
