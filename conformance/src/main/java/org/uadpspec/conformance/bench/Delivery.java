package org.uadpspec.conformance.bench;

import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.witness.Testimony;

/** Finds out whether a reader takes a message, and nothing of its neighbours'. */
final class Delivery {
  private final Subscriber subscriber;

  Delivery(Subscriber subscriber) {
    this.subscriber = subscriber;
  }

  boolean takes(Stimulus stimulus) {
    Sent sent = subscriber.sendNew(stimulus);
    if (subscriber.contact().awaitShown(sent)) {
      subscriber.confirm(sent);
      refuseDecoy(sent);
      return true;
    }
    subscriber.contact().mark(sent);
    refuseDecoy(sent);
    return subscriber.isShown(sent) && !subscriber.isBoolean();
  }

  private void refuseDecoy(Sent sent) {
    Stimulus stimulus = sent.stimulus();
    int field = subscriber.watchedField();
    if (!stimulus.hasNeighbours() || subscriber.reader().fields().get(field).type().width() == 1) {
      return;
    }
    Testimony.Sighting decoy =
        subscriber
            .testimony()
            .firstShowing(field, subscriber.text(field, sent.sample() + Source.DECOY), sent.time());
    if (decoy != null) {
      subscriber.unconfirm();
      throw new Failed(
          Failed.Kind.SEEN,
          subscriber.evidence(
              sent.frame(),
              "of " + stimulus + ", only the reader's own message is delivered",
              "another writer's value " + Subscriber.shown(decoy)));
    }
  }
}
