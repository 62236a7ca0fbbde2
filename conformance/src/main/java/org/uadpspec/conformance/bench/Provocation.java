package org.uadpspec.conformance.bench;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.bench.CaseEnded.Disturbed;
import org.uadpspec.conformance.bench.CaseEnded.Failed;
import org.uadpspec.conformance.profile.Durations;
import org.uadpspec.conformance.witness.Testimony;

/** Sends a reader what it need not or must not take, and sees what shows before the marker. */
final class Provocation {
  private final Subscriber reader;

  Provocation(Subscriber reader) {
    this.reader = reader;
  }

  void ignoresAll(List<Stimulus> stimuli) {
    Testimony.Sighting taken;
    try {
      taken = provoke(stimuli);
    } catch (Failed brokeDown) {
      reader.contact().findCulprit(stimuli, reader::ignores);
      throw brokeDown;
    }
    if (taken != null) {
      long frame = reader.contact().lastStimulus().frame();
      if (stimuli.size() > 1) {
        stimuli.forEach(reader::ignores);
      }
      throw new Failed(
          Failed.Kind.SEEN,
          reader.evidence(
              frame, describe(stimuli) + " is ignored", "its value " + Subscriber.shown(taken)));
    }
    // A witness that tells of each value just once may have told of this one.
    String loss = reader.testimony().isSteady() ? null : reader.bench().loss();
    if (loss != null) {
      throw new Disturbed(loss);
    }
  }

  void survives(List<Stimulus> stimuli) {
    try {
      provoke(stimuli);
    } catch (Failed brokeDown) {
      reader.contact().findCulprit(stimuli, one -> survives(List.of(one)));
      throw brokeDown;
    }
  }

  /** Sends the stimuli with one new value, leaves time for it to show, and sends the marker. */
  private Testimony.@Nullable Sighting provoke(List<Stimulus> stimuli) {
    reader.assumeListening(stimuli.get(0).isRelative());
    long sample = reader.freshSample();
    Sent first = reader.send(stimuli.get(0), sample);
    Sent last = first;
    for (Stimulus stimulus : stimuli.subList(1, stimuli.size())) {
      reader.bench().idle(Math.min(reader.interval(), Durations.MILLISECOND));
      last = reader.send(stimulus, sample);
    }
    reader.contact().stimulated(last);
    int field = reader.watchedField();
    String value = requireNonNullElse(first.shows().get(field), reader.text(field, sample));
    boolean looked =
        reader
            .contact()
            .leaveTime(
                last, () -> reader.testimony().firstShowing(field, value, first.time()) != null);
    Testimony.Sighting taken = reader.testimony().firstShowing(field, value, first.time());
    if (taken != null) {
      reader.assumeValues(sample);
      reader.contact().regain();
      return taken;
    }
    reader.contact().mark(last, describe(stimuli));
    if (!looked) {
      throw new Disturbed("the witness showed nothing between the stimulus and the marker");
    }
    // With only two values, the marker has the same one.
    return reader.isBoolean() ? null : reader.testimony().firstShowing(field, value, first.time());
  }

  private static String describe(List<Stimulus> stimuli) {
    return stimuli.size() == 1
        ? stimuli.get(0).toString()
        : "each of " + stimuli.size() + " messages, up to " + stimuli.get(stimuli.size() - 1) + ",";
  }
}
