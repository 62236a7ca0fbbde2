package org.uadpspec.conformance.witness;

import java.util.ArrayList;
import java.util.List;
import org.uadpspec.conformance.opcua.client.Reading;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.Message;

/** Turns what a device sends or prints into {@link Testimony} about one of its readers. */
public interface Witness {
  /** The witnesses that the profile gives this reader. */
  static List<Witness> of(Profile profile, DataSetReader reader, Testimony testimony) {
    List<Witness> witnesses = new ArrayList<>();
    if (!reader.witnesses().echoes().isEmpty()) {
      witnesses.add(new EchoWitness(profile, reader.witnesses().echoes(), testimony));
    }
    if (reader.witnesses().output() != null) {
      witnesses.add(new OutputWitness(reader.witnesses().output(), testimony));
    }
    return witnesses;
  }

  /** A message of the device. */
  default void heard(Message message) {}

  /** A line that the launched process printed. */
  default void printed(String line, long time) {}

  /** An answer of the device's OPC UA server. */
  default void read(Reading reading) {}
}
