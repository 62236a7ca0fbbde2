package org.uadpspec.conformance.opcua.client;

import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_METHODS;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_REFERENCES;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_STATES;
import static org.uadpspec.spec.catalogue.Requirement.MON_MODEL_TYPES;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.opcua.Milo;
import org.uadpspec.conformance.opcua.ModelType;
import org.uadpspec.conformance.opcua.NodeSet;
import org.uadpspec.conformance.opcua.client.Flaw.Weight;
import org.uadpspec.conformance.opcua.client.MonitoredParts.Found;
import org.uadpspec.conformance.opcua.client.MonitoredParts.Virtual;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.spec.monitoring.Event;

/**
 * Holds an address space against the NodeSet. The extension states the names of its types and
 * references. Those of variables and methods are ours, and bind only a server with our namespace.
 */
final class ModelAudit {
  private static final NodeSet MODEL = NodeSet.MONITORING;

  private final Browser browser;
  private final boolean claimsNodeSet;
  private final List<Flaw> flaws = new ArrayList<>();

  private ModelAudit(Browser browser) {
    this.browser = browser;
    this.claimsNodeSet = browser.session().namespaces().getIndex(MODEL.namespaceUri()) != null;
  }

  static List<Flaw> of(MonitoredParts parts, Browser browser)
      throws ServerTrouble, InterruptedException {
    ModelAudit audit = new ModelAudit(browser);
    for (Found part : parts.all()) {
      audit.part(part);
    }
    for (Virtual virtual : parts.virtualReaders()) {
      audit.virtualReader(virtual);
    }
    if (parts.virtualReaders().isEmpty()) {
      audit.unknown(
          MON_MODEL_REFERENCES, "the device", "no writer of the profile watches a reader");
    }
    return audit.flaws.stream().distinct().toList();
  }

  private void part(Found part) throws ServerTrouble, InterruptedException {
    Components.Component component = part.component();
    if (component == null) {
      breach(MON_MODEL_TYPES, part.name(), "an object with its ids below PublishSubscribe", "none");
      for (Requirement other : List.of(MON_MODEL_STATES, MON_MODEL_METHODS)) {
        unknown(other, part.name(), "it is not in the address space");
      }
      return;
    }
    ModelType type = part.isReader() ? ModelType.READER : ModelType.WRITER;
    instance(part.name(), component.self(), type);
    instance(
        "the group of " + part.name(),
        component.group(),
        part.isReader() ? ModelType.READER_GROUP : ModelType.WRITER_GROUP);
    instance("the connection of " + part.name(), component.connection(), ModelType.CONNECTION);
    instance("the root", component.root(), ModelType.ROOT);
    state(part.name(), part.state(), type);
    for (Event command : List.of(Event.START, Event.RESET, Event.STOP, Event.LEAVE_STOPPED)) {
      method(part, command, type);
    }
  }

  private void instance(String subject, Node object, ModelType type)
      throws ServerTrouble, InterruptedException {
    Node.Lineage lineage = browser.lineage(object.type());
    if (!lineage.names().contains(type.browseName())) {
      flaws.add(
          new Flaw(
              MON_MODEL_TYPES,
              type == ModelType.ROOT ? Weight.DOUBT : Weight.BREACH,
              subject + " (" + object.id().toParseableString() + ")",
              "an instance of " + type.browseName(),
              "one of " + lineage.name()));
    } else {
      descent(MON_MODEL_TYPES, lineage, type, type != ModelType.VIRTUAL_READER);
    }
  }

  /** A type must stand below the one that the NodeSet puts it under. */
  private void descent(
      Requirement requirement, Node.Lineage lineage, ModelType type, boolean stated)
      throws ServerTrouble, InterruptedException {
    NodeId supertype = NodeId.parse(MODEL.type(type).supertype());
    if ((stated || claimsNodeSet) && !lineage.ids().contains(supertype)) {
      int above = lineage.names().indexOf(type.browseName()) + 1;
      breach(
          requirement,
          type.browseName(),
          "a subtype of " + browser.lineage(supertype).name(),
          above < lineage.names().size() ? "one of " + lineage.names().get(above) : "no supertype");
    }
  }

  private void virtualReader(Virtual virtual) throws ServerTrouble, InterruptedException {
    Found writer = virtual.writer();
    Found reader = virtual.reader();
    for (Found end : List.of(writer, reader)) {
      ModelType reference =
          end.isReader() ? ModelType.UPDATES_VIRTUAL_READER : ModelType.HAS_VIRTUAL_READER;
      for (Node target : end.virtualReaders()) {
        instance("a virtual reader of " + end.name(), target, ModelType.VIRTUAL_READER);
        descent(MON_MODEL_REFERENCES, browser.lineage(target.reference()), reference, false);
      }
    }
    if (virtual.object() != null) {
      state(virtual.name(), virtual.state(), ModelType.VIRTUAL_READER);
      return;
    }
    unknown(MON_MODEL_STATES, virtual.name(), "no reference leads to it");
    if (writer.component() == null || reader.component() == null) {
      unknown(
          MON_MODEL_REFERENCES, virtual.name(), "its writer or reader is not in the address space");
    } else {
      breach(
          MON_MODEL_REFERENCES,
          virtual.name(),
          "one object that both refer to",
          "the writer has %d %s, the reader %d %s, and they share no target"
              .formatted(
                  writer.virtualReaders().size(),
                  ModelType.HAS_VIRTUAL_READER.browseName(),
                  reader.virtualReaders().size(),
                  ModelType.UPDATES_VIRTUAL_READER.browseName()));
    }
  }

  private void state(String subject, @Nullable Node variable, ModelType type)
      throws ServerTrouble, InterruptedException {
    if (variable == null) {
      ours(MON_MODEL_STATES, subject, "a variable " + NodeSet.STATE, "none");
      return;
    }
    NodeSet.Node states = MODEL.node(MODEL.member(type, NodeSet.STATE).orElseThrow().dataType());
    DataValue value = browser.session().read(AttributeId.Value, variable.id());
    int code = MonitoredParts.code(value);
    if (code < 0 || code >= states.names().size()) {
      ours(
          MON_MODEL_STATES,
          subject,
          "a " + NodeSet.STATE + " from 0 to " + (states.names().size() - 1),
          value.statusCode().isGood()
              ? String.valueOf(value.value().value())
              : Milo.name(value.statusCode()));
    }
    if (claimsNodeSet
        && browser.session().read(AttributeId.DataType, variable.id()).value().value()
            instanceof NodeId dataType
        && !browser.lineage(dataType).names().contains(states.name())) {
      ours(
          MON_MODEL_STATES,
          subject,
          "a " + NodeSet.STATE + " of the DataType " + states.name(),
          browser.lineage(dataType).name());
    }
  }

  private void method(Found part, Event command, ModelType type)
      throws ServerTrouble, InterruptedException {
    String name = NodeSet.method(command, part.isReader());
    Method method = part.methods().get(command);
    if (method == null) {
      if (MODEL.member(type, name).orElseThrow().isMandatory()) {
        ours(MON_MODEL_METHODS, part.name(), "a method " + name, "none");
      }
    } else if (browser.value(method.method(), "InputArguments") instanceof Object[] arguments
        && arguments.length > 0) {
      ours(
          MON_MODEL_METHODS,
          part.name(),
          name + " without arguments",
          arguments.length + " of them");
    }
  }

  private void ours(Requirement requirement, String subject, String expected, String observed) {
    if (claimsNodeSet) {
      breach(requirement, subject, expected + ", as the NodeSet has it (ours)", observed);
    } else {
      unknown(
          requirement,
          subject,
          "the tester looks for %s, which binds only a server with the namespace %s"
              .formatted(expected, MODEL.namespaceUri()));
    }
  }

  private void breach(Requirement requirement, String subject, String expected, String observed) {
    flaws.add(new Flaw(requirement, Weight.BREACH, subject, expected, observed));
  }

  private void unknown(Requirement requirement, String subject, String why) {
    flaws.add(new Flaw(requirement, Weight.UNKNOWN, subject, "", why));
  }
}
