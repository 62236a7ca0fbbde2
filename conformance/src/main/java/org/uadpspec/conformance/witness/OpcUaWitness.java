package org.uadpspec.conformance.witness;

import org.uadpspec.conformance.opcua.client.Reading;
import org.uadpspec.conformance.profile.Witnesses;

/** Reads a reader's target variables and state from the device's OPC UA server. */
public final class OpcUaWitness implements Witness {
  private final int reader;
  private final Testimony testimony;

  /** A witness of the reader at this position in the profile. */
  public OpcUaWitness(int reader, Witnesses.OpcUa nodes, long interval, Testimony testimony) {
    this.reader = reader;
    this.testimony = testimony;
    for (Witnesses.Variable target : nodes.targets()) {
      testimony.offerField(target.field());
    }
    testimony.offerSamples(interval, !nodes.targets().isEmpty());
    if (nodes.state() != null) {
      testimony.offerState();
    }
  }

  /** Each time is the one that favours the device: a value is as old as can be, a change as new. */
  @Override
  public void read(Reading reading) {
    for (Reading.Target target : reading.targets()) {
      if (target.reader() == reader) {
        String value = Testimony.canonical(target.value());
        testimony.saw(
            new Testimony.Sighting(
                reading.asked(),
                0,
                target.field(),
                value,
                target.good(),
                Math.max(reading.answered(), reading.asked() + 1)));
      }
    }
    for (Reading.Status status : reading.states()) {
      if (status.reader() == reader) {
        testimony.saw(new Testimony.StateChange(reading.answered(), status.state()));
      }
    }
  }
}
