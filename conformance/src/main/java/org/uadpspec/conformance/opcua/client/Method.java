package org.uadpspec.conformance.opcua.client;

import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** A method without arguments, and the object to call it on. */
record Method(NodeId object, NodeId method) {}
