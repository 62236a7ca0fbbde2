package org.uadpspec.conformance.opcua.client;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.uadpspec.conformance.opcua.Milo;

/**
 * One session on one connection. It ends with that connection, since a device that restarts may
 * number its nodes anew.
 */
final class Session {
  static final Duration OPENING = Duration.ofSeconds(10);

  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Duration FAREWELL = Duration.ofMillis(500);
  private static final int MOST_REFERENCES = 100_000;
  private static final List<Long> NOT_ADMITTED =
      List.of(
          StatusCodes.Bad_UserAccessDenied,
          StatusCodes.Bad_SecurityModeInsufficient,
          StatusCodes.Bad_NodeIdUnknown,
          StatusCodes.Bad_MethodInvalid,
          StatusCodes.Bad_NotImplemented,
          StatusCodes.Bad_ArgumentsMissing);

  private final OpcUaClient client;
  private final CompletableFuture<Object> closed;
  private long references;

  private Session(OpcUaClient client, CompletableFuture<Object> closed) {
    this.client = client;
    this.closed = closed;
  }

  static Session open(OpcUaClient client, CompletableFuture<Object> closed)
      throws ServerTrouble, InterruptedException {
    Session session = new Session(client, closed);
    try {
      await(client.connectAsync(), OPENING);
      return session;
    } catch (ServerTrouble | InterruptedException e) {
      session.close();
      throw e;
    }
  }

  NamespaceTable namespaces() {
    return client.getNamespaceTable();
  }

  List<DataValue> read(AttributeId attribute, List<NodeId> nodes)
      throws ServerTrouble, InterruptedException {
    List<ReadValueId> wanted =
        nodes.stream()
            .map(node -> new ReadValueId(node, attribute.uid(), null, QualifiedName.NULL_VALUE))
            .toList();
    DataValue[] values =
        answer(client.readAsync(0, TimestampsToReturn.Neither, wanted)).getResults();
    if (values == null || values.length != nodes.size()) {
      throw ServerTrouble.passing("answers a read with the wrong number of values");
    }
    return List.of(values);
  }

  DataValue read(AttributeId attribute, NodeId node) throws ServerTrouble, InterruptedException {
    return read(attribute, List.of(node)).get(0);
  }

  /** All references of a node, never just some: what is missing would be blamed on the device. */
  List<ReferenceDescription> browse(NodeId node, BrowseDirection direction)
      throws ServerTrouble, InterruptedException {
    BrowseResult result =
        answer(
            client.browseAsync(
                new BrowseDescription(
                    node,
                    direction,
                    direction == BrowseDirection.Inverse ? NodeIds.HasSubtype : NodeId.NULL_VALUE,
                    true,
                    uint(0),
                    uint(BrowseResultMask.All.getValue()))));
    List<ReferenceDescription> all = new ArrayList<>();
    while (true) {
      if (result.getStatusCode().isBad()
          && result.getStatusCode().value() != StatusCodes.Bad_NodeIdUnknown) {
        throw ServerTrouble.passing("answers a browse with " + Milo.name(result.getStatusCode()));
      }
      ReferenceDescription[] page =
          requireNonNullElse(result.getReferences(), new ReferenceDescription[0]);
      references += Math.max(1, page.length);
      if (references > MOST_REFERENCES) {
        throw ServerTrouble.passing(
            "shows more than " + MOST_REFERENCES + " references, the tester's limit");
      }
      all.addAll(List.of(page));
      if (result.getContinuationPoint().length() == 0) {
        return all;
      }
      result =
          answer(client.browseNextAsync(false, List.of(result.getContinuationPoint())))
              .getResults()[0];
    }
  }

  /** True if the device did it, false if it would not; fails if the call did not get that far. */
  CompletableFuture<Boolean> call(Method method) {
    CallMethodRequest request =
        new CallMethodRequest(method.object(), method.method(), new Variant[0]);
    return whileOpen(client.callAsync(List.of(request)))
        .orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
        .thenApply(response -> response.getResults()[0].getStatusCode())
        .thenCompose(
            status ->
                NOT_ADMITTED.contains(status.value())
                    ? CompletableFuture.failedFuture(
                        ServerTrouble.passing("answers a call with " + Milo.name(status)))
                    : CompletableFuture.completedFuture(!status.isBad()));
  }

  private <T> T answer(CompletableFuture<T> request) throws ServerTrouble, InterruptedException {
    return await(whileOpen(request), PATIENCE);
  }

  /** Milo would hold the request back and send it on a new connection. */
  private <T> CompletableFuture<T> whileOpen(CompletableFuture<T> request) {
    return CompletableFuture.anyOf(request, closed)
        .thenCompose(
            first ->
                request.isDone()
                    ? request
                    : CompletableFuture.failedFuture(
                        new UaException(StatusCodes.Bad_ConnectionClosed)));
  }

  static <T> T await(CompletableFuture<T> request, Duration limit)
      throws ServerTrouble, InterruptedException {
    try {
      return request.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw trouble(e);
    } catch (TimeoutException e) {
      throw ServerTrouble.passing("gave no answer within " + limit.toSeconds() + " s");
    }
  }

  /** Only the status is told, as the text beside it is the server's and could repeat a secret. */
  static ServerTrouble trouble(Throwable failure) {
    Optional<StatusCode> status = Optional.empty();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException) {
        return ServerTrouble.passing("cannot be reached: " + cause.getMessage());
      }
      if (cause instanceof UaException reported) {
        status = Optional.of(reported.getStatusCode());
      }
    }
    String name = status.map(Milo::name).orElse("an error without a status");
    if (name.matches("Bad_(UserAccessDenied|IdentityToken.*|UserSignatureInvalid)")) {
      return ServerTrouble.refusal("refuses the login: " + name);
    }
    if (name.matches("Bad_(Certificate.*|Security(ChecksFailed|PolicyRejected|ModeRejected))")) {
      return ServerTrouble.refusal("refuses the tester's certificate or security: " + name);
    }
    return ServerTrouble.passing("broke off with " + name);
  }

  /** Says goodbye if it can, since a small server has few sessions to give. */
  void close() {
    boolean interrupted = Thread.interrupted();
    CompletableFuture.anyOf(client.disconnectAsync(), closed)
        .completeOnTimeout(this, FAREWELL.toMillis(), TimeUnit.MILLISECONDS)
        .exceptionally(failure -> this)
        .thenCompose(done -> client.getTransport().disconnect())
        .orTimeout(2 * FAREWELL.toMillis(), TimeUnit.MILLISECONDS)
        .handle((done, failure) -> this)
        .join();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
