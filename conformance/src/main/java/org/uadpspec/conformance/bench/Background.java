package org.uadpspec.conformance.bench;

import org.uadpspec.conformance.traffic.Message;

/** Something that goes on while the bench waits, such as a peer that must send in every cycle. */
public interface Background {
  /** When {@link #tick} is next due. */
  long due();

  /** Called once all that arrived before it was due has been heard. */
  void tick();

  /** A message of the device. */
  void heard(Message message);

  void deviceRestarted();
}
