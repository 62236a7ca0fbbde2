package org.uadpspec.conformance.opcua.server;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.spec.configuration.PubSubState;
import org.uadpspec.spec.value.Value;

/** The device behind a server. The server's threads call it at any time. */
public interface ServedDevice {
  /** The value that a reader last took for a field; null before the first. */
  @Nullable Value target(DataSetReader reader, int field);

  PubSubState state(DataSetReader reader);

  /** Pauses the readers that do not speak the extension, or lets them go on. */
  void pausePlainReaders(boolean paused);

  MonitoringAccess monitoring();
}
