package org.uadpspec.conformance.opcua.server;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigBuilder;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.control.ControlException;
import org.uadpspec.conformance.opcua.Milo;
import org.uadpspec.conformance.profile.OpcUa;
import org.uadpspec.conformance.profile.Profile;

/**
 * The server that a profile's {@code control.opcua} describes. Making it takes a while, so that is
 * done before the device has a cycle to keep.
 */
public final class DeviceServer implements AutoCloseable {
  private final OpcUaServer server;
  private final Nodes nodes;
  private final String address;
  private volatile @Nullable ServedDevice device;

  /** Builds the address space. Nothing listens until {@link #serve}. */
  public DeviceServer(Profile profile, ServerOptions options, Set<ServerFault> faults) {
    OpcUa described = requireNonNull(profile.control().opcua());
    Milo.prepare(described);
    URI url = described.endpoint();
    String bind = options.bind() == null ? loopback(url.getHost()) : options.bind();
    address = bind + " port " + url.getPort();
    OpcUaServerConfigBuilder config =
        OpcUaServerConfig.builder()
            .setApplicationName(LocalizedText.english(profile.name()))
            .setProductUri("urn:uadpspec");
    EndpointConfig.Builder endpoint =
        EndpointConfig.newBuilder()
            .setBindAddress(bind)
            .setBindPort(url.getPort())
            .setHostname(url.getHost())
            .setPath(url.getRawPath());
    ServerSecurity.configure(config, endpoint, described, options);
    server =
        new OpcUaServer(
            config.build(),
            transport ->
                new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder().build()));
    nodes = new Nodes(server);
    nodes.startup();
    new DeviceObjects(profile, nodes, faults, () -> requireNonNull(device)).build();
    server.updateReferenceTypeTree();
    server.updateObjectTypeTree();
    server.updateDataTypeTree();
  }

  /** A profile alone never opens the server to a network. */
  private static String loopback(String host) {
    return host.matches("127(\\.\\d{1,3}){3}|\\[::1]") ? host : "127.0.0.1";
  }

  /** Begins to listen. */
  public void serve(ServedDevice served) {
    device = served;
    try {
      server.startup().join();
    } catch (CompletionException e) {
      throw new ControlException(
          "the device's OPC UA server cannot listen on " + address + "; is it in use?");
    }
  }

  /** Where it listens. */
  public String address() {
    return address;
  }

  @Override
  public void close() {
    nodes.shutdown();
    server.shutdown().join();
  }
}
