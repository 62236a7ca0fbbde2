package org.uadpspec.conformance.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.conformance.bench.Stimulus.keyFrame;
import static org.uadpspec.spec.catalogue.Requirement.STATE_FIRST_KEYFRAME;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_ERROR;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_KEEPALIVE;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_NEW_ONLY;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_RECOVER;
import static org.uadpspec.spec.catalogue.Requirement.TIMEOUT_START;
import static org.uadpspec.spec.catalogue.Requirement.VER_MAJOR_ERROR;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.CaseEnded;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.bench.Sent;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.conformance.profile.Claim;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.witness.Testimony;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.message.DataSetMessageHeader;
import org.uadpspec.spec.message.FieldEncoding;

/** A reader goes to Error when its writer falls silent, and only then, and comes back. */
final class TimeoutCases {
  private static final String NEEDS_STATE = "needs a witness that shows the reader's state";

  private TimeoutCases() {}

  @Case(value = TIMEOUT_ERROR, risky = true)
  static void goesToErrorAfterItsTimeout(Subscriber reader) {
    long timeout = timeout(reader);
    Sent last = reader.assumeListening();
    Long error = awaitError(reader, last, () -> {});
    // An echo that does not change says nothing about the state.
    reader.require(error != null || reader.testimony().showsState(), NEEDS_STATE);
    if (error == null) {
      throw failed(
          reader,
          Failed.Kind.MISSING,
          last,
          "Error after a silence of " + Durations.format(timeout),
          "none after " + Durations.format(latest(reader)));
    }
    // A timer may be as coarse as the reader's cycle.
    long earliest = timeout - Math.max(reader.interval(), timeout / 10);
    if (error - last.time() < earliest) {
      throw failed(
          reader,
          Failed.Kind.SEEN,
          last,
          "no Error before " + Durations.format(timeout),
          "Error after " + Durations.format(error - last.time()));
    }
  }

  @Case(value = TIMEOUT_RECOVER, risky = true)
  static void comesBackWhenDataReturns(Subscriber reader) {
    timeout(reader);
    reader.assumeListening();
    for (int round = 1; round <= 2; round++) {
      reader.bench().awaitFeeding(() -> false, latest(reader), reader);
      Sent sent = reader.sendNew(keyFrame("after the timeout"));
      BooleanSupplier back =
          () -> reader.isShown(sent) && reader.testimony().state() != PubSubState.ERROR;
      if (!reader
          .bench()
          .await(back, Math.max(Durations.SECOND / 2, 4 * reader.contact().responseTime()))) {
        throw failed(
            reader,
            Failed.Kind.MISSING,
            sent,
            "the first message after a silence of "
                + Durations.format(latest(reader))
                + " is delivered and ends the Error",
            (reader.isShown(sent) ? "the state stayed Error" : "its value never showed")
                + (round == 1 ? "" : ", the second time"));
      }
    }
  }

  @Case(value = TIMEOUT_KEEPALIVE, risky = true)
  static void staysOperationalOnKeepAlives(Subscriber reader) {
    Needs.keepAliveTime(reader);
    reader.require(
        reader.reader().group().layout() != HeaderLayout.PERIODIC_FIXED,
        "the periodic-fixed layout has no keep-alives");
    assumeErrorShows(reader);
    int next = reader.assumeListening().sequenceNumber() + 1;
    staysOperational(
        reader, () -> reader.send(Stimulus.keepAlive().dataSetHeader(h -> renumbered(h, next))));
  }

  @Case(value = TIMEOUT_KEEPALIVE, risky = true)
  static void staysOperationalOnDeltaFrames(Subscriber reader) {
    reader.require(Claim.DELTA_FRAMES);
    reader.require(
        reader.masks().encoding() != FieldEncoding.RAW_DATA, "RawData has no delta frames");
    reader.require(reader.testimony().showsState(), NEEDS_STATE);
    staysOperational(reader, () -> reader.sendNew(Stimulus.deltaFrame()));
  }

  @Case(value = TIMEOUT_KEEPALIVE, risky = true)
  static void staysOperationalOnHeartbeats(Subscriber reader) {
    reader.require(Claim.HEARTBEATS);
    reader.require(reader.bench().profile().edition() != Edition.V1_04, "v1.04 has no heartbeats");
    assumeErrorShows(reader);
    staysOperational(reader, () -> reader.send(Stimulus.heartbeat()));
  }

  private static void staysOperational(Subscriber reader, Supplier<Sent> send) {
    long timeout = timeout(reader);
    Sent last = reader.assumeListening();
    Sent sent = last;
    for (int i = 0; i < 12; i++) {
      sent = send.get();
      if (reader
          .bench()
          .awaitFeeding(() -> errorSince(reader, last) != null, timeout / 4, reader)) {
        throw failed(
            reader,
            Failed.Kind.SEEN,
            sent,
            "no Error while " + sent.stimulus() + " comes every " + Durations.format(timeout / 4),
            "Error "
                + Durations.format(reader.bench().now() - last.time())
                + " after the last key frame");
      }
    }
  }

  @Case(value = TIMEOUT_NEW_ONLY, risky = true)
  static void timesOutOnAnUnchangedNumber(Subscriber reader) {
    Needs.content(reader, DataSetMessageContent.SEQUENCE_NUMBER);
    Long keepAliveTime = reader.reader().group().keepAliveTime();
    reader.require(
        keepAliveTime == null || 2 * keepAliveTime > timeout(reader) + reader.interval(),
        "the reader may forget its number before it times out");
    assumeErrorShows(reader);
    Sent last = reader.assumeListening();
    Stimulus repeated =
        keyFrame("with an unchanged number")
            .dataSetHeader(h -> renumbered(h, last.sequenceNumber()));
    expectError(reader, last, repeated);
  }

  @Case(value = VER_MAJOR_ERROR, risky = true)
  static void goesToErrorOnAnotherMajorVersion(Subscriber reader) {
    Stimulus foreign = FilterCases.withVersion(FilterCases.otherMajorVersion(reader));
    assumeErrorShows(reader);
    expectError(reader, reader.assumeListening(), foreign);
  }

  private static void expectError(Subscriber reader, Sent last, Stimulus stimulus) {
    if (awaitError(reader, last, () -> reader.send(stimulus)) == null) {
      throw failed(
          reader,
          Failed.Kind.MISSING,
          last,
          "Error after " + Durations.format(timeout(reader)) + " with nothing but " + stimulus,
          "none after " + Durations.format(latest(reader)));
    }
  }

  @Case(value = TIMEOUT_START, risky = true)
  static void waitsForItsFirstMessageWithoutLimit(Subscriber reader) {
    timeout(reader);
    long start = freshStart(reader);
    if (reader
        .bench()
        .awaitFeeding(
            () -> reader.testimony().entered(PubSubState.ERROR, start) != null,
            latest(reader),
            reader)) {
      throw new Failed(
          Failed.Kind.SEEN,
          reader.evidence(
              0,
              "no Error before the first message",
              "Error " + Durations.format(reader.bench().now() - start) + " after the start"));
    }
    reader.assumeListening();
  }

  @Case(value = STATE_FIRST_KEYFRAME, risky = true)
  static void becomesOperationalOnItsFirstKeyFrame(Subscriber reader) {
    long start = freshStart(reader);
    BooleanSupplier operational =
        () -> reader.testimony().entered(PubSubState.OPERATIONAL, start) != null;
    Sent early =
        reader.send(keyFrame("with the valid bit clear").dataSetHeader(h -> h.withValid(false)));
    if (reader.reader().group().layout() != HeaderLayout.PERIODIC_FIXED) {
      reader.send(Stimulus.keepAlive());
    }
    if (reader.bench().await(operational, 3 * reader.contact().responseTime())) {
      throw failed(
          reader,
          Failed.Kind.SEEN,
          early,
          "PreOperational until a valid key frame",
          "Operational without one");
    }
    Sent first = reader.assumeListening();
    if (!reader.bench().await(operational, Durations.SECOND)) {
      throw failed(
          reader,
          Failed.Kind.MISSING,
          first,
          "Operational after a key frame",
          requireNonNullElse(reader.testimony().state(), "no state").toString());
    }
  }

  /**
   * Restarts the device and sends nothing; returns the time before which all is its former life.
   */
  private static long freshStart(Subscriber reader) {
    reader.require(reader.testimony().showsState(), NEEDS_STATE);
    reader.bench().device().restart();
    long start = reader.bench().now();
    if (!reader.bench().device().awaitSignOfLife()) {
      throw new CaseEnded.Disturbed("the device gave no sign of life after its restart");
    }
    return start;
  }

  private static DataSetMessageHeader renumbered(DataSetMessageHeader header, int number) {
    return header.has(DataSetMessageHeader.SEQUENCE_NUMBER)
        ? header.withSequenceNumber(number)
        : header;
  }

  private static long timeout(Subscriber reader) {
    Long timeout = reader.reader().messageReceiveTimeout();
    reader.require(timeout != null, "needs messageReceiveTimeout in the reader");
    return requireNonNull(timeout);
  }

  /** By when a reader has timed out, even one that checks only once in each timeout. */
  private static long latest(Subscriber reader) {
    return 2 * timeout(reader) + 2 * reader.contact().responseTime();
  }

  /** Without a witness of the state, an echo serves if it changes when the reader times out. */
  private static void assumeErrorShows(Subscriber reader) {
    timeout(reader);
    reader.require(
        reader.testimony().showsState()
            || awaitError(reader, reader.assumeListening(), () -> {}) != null,
        NEEDS_STATE);
  }

  /** When the reader showed Error, while {@code meanwhile} ran four times in each timeout. */
  private static @Nullable Long awaitError(Subscriber reader, Sent last, Runnable meanwhile) {
    while (errorSince(reader, last) == null
        && reader.bench().now() < last.time() + latest(reader)) {
      meanwhile.run();
      reader
          .bench()
          .awaitFeeding(() -> errorSince(reader, last) != null, timeout(reader) / 4, reader);
    }
    return errorSince(reader, last);
  }

  private static @Nullable Long errorSince(Subscriber reader, Sent last) {
    Testimony testimony = reader.testimony();
    int field = reader.watchedField();
    String value = requireNonNull(last.shows().get(field));
    Testimony.Sighting taken = testimony.firstShowing(field, value, last.time());
    if (testimony.showsState()) {
      Testimony.StateChange error = testimony.entered(PubSubState.ERROR, last.time());
      // An Error that is reported just after the message went out is older news.
      boolean stale =
          error != null
              && testimony.entered(PubSubState.OPERATIONAL, error.time()) != null
              && error.time() < last.time() + reader.contact().responseTime();
      error =
          stale ? testimony.entered(PubSubState.ERROR, requireNonNull(error).time() + 1) : error;
      return error == null ? null : error.time();
    }
    Testimony.Sighting changed =
        taken == null
            ? null
            : testimony.first(
                taken.time(),
                s -> s.field() == field && !(s.good() == taken.good() && s.value().equals(value)));
    return changed == null ? null : changed.time();
  }

  private static Failed failed(
      Subscriber reader, Failed.Kind kind, Sent sent, String expected, String observed) {
    return new Failed(kind, reader.evidence(sent.frame(), expected, observed));
  }
}
