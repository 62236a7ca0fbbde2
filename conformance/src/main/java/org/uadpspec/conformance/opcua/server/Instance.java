package org.uadpspec.conformance.opcua.server;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.milo.opcua.sdk.server.nodes.UaMethodNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaNode;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilters;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/** An object of the server, with its members by their paths, such as Status/State. */
record Instance(NodeId id, Map<String, UaNode> members) {
  UaNode member(String path) {
    return requireNonNull(members.get(path), path);
  }

  Instance set(String path, Object value) {
    Variant variant = value instanceof Variant given ? given : new Variant(value);
    ((UaVariableNode) member(path)).setValue(new DataValue(variant));
    return this;
  }

  /** Has every read ask for the value of an enumeration. */
  void show(String path, Supplier<Integer> code) {
    show(member(path), () -> new Variant(code.get()));
  }

  static void show(UaNode variable, Supplier<Variant> value) {
    variable.getFilterChain().addLast(AttributeFilters.getValue(c -> new DataValue(value.get())));
  }

  /** Gives a method its work, which tells whether the present state allowed it. */
  void onCall(String path, BooleanSupplier work) {
    ((UaMethodNode) member(path))
        .setInvocationHandler(
            (context, request) -> {
              Variant[] arguments = request.getInputArguments();
              StatusCode status =
                  arguments != null && arguments.length > 0
                      ? new StatusCode(StatusCodes.Bad_TooManyArguments)
                      : work.getAsBoolean()
                          ? StatusCode.GOOD
                          : new StatusCode(StatusCodes.Bad_InvalidState);
              return new CallMethodResult(status, null, null, null);
            });
  }
}
