package org.uadpspec.conformance.opcua.client;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.MonitoringAccess;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.Part;

/** The extension's states and methods, through whichever session is open. */
final class RemoteMonitoring implements MonitoringAccess {
  private final DeviceClient client;
  private final Map<Part, CompletableFuture<Boolean>> lastCalls = new HashMap<>();

  RemoteMonitoring(DeviceClient client) {
    this.client = client;
  }

  @Override
  public @Nullable Snapshot latest() {
    DeviceClient.Connected now = client.connected();
    return now == null ? null : now.states();
  }

  @Override
  public boolean offers(Event method) {
    MonitoredParts parts = client.parts();
    return parts != null && parts.all().stream().allMatch(p -> p.methods().containsKey(method));
  }

  /** A server may work on requests in any order, so a part's calls go one after another. */
  @Override
  public synchronized CompletableFuture<Boolean> call(Part part, Event method) {
    CompletableFuture<Boolean> result =
        lastCalls
            .getOrDefault(part, CompletableFuture.completedFuture(true))
            .exceptionally(failure -> false)
            .thenCompose(
                former ->
                    client.call(
                        survey ->
                            survey.parts() == null ? null : survey.parts().method(part, method)));
    lastCalls.put(part, result);
    return result;
  }
}
