package org.uadpspec.conformance.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uadpspec.spec.monitoring.Event;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.monitoring.State;
import org.uadpspec.spec.monitoring.WriterState;
import org.w3c.dom.Element;

class NodeSetTest {
  private static final NodeSet MODEL = NodeSet.MONITORING;
  private static final Element ROOT = NodeSet.document();

  /** The names of an element's children, each followed by a space. */
  private static String children(Element parent) {
    return NodeSet.all(parent, "*").stream()
        .filter(child -> child.getParentNode().equals(parent))
        .map(child -> child.getLocalName() + " ")
        .reduce("", String::concat);
  }

  private static NodeId standard(String name) throws ReflectiveOperationException {
    Field constant = NodeIds.class.getField(name);
    constant.setAccessible(true);
    return (NodeId) constant.get(null);
  }

  @Test
  void elementsStandInTheOrderOfTheSchema() {
    assertThat(ROOT.getNamespaceURI())
        .isEqualTo("http://opcfoundation.org/UA/2011/03/UANodeSet.xsd");
    assertThat(children(ROOT)).matches("NamespaceUris Models Aliases (UA\\w+ )+");
    List<Element> nodes =
        NodeSet.all(ROOT, "*").stream().filter(e -> e.hasAttribute("NodeId")).toList();
    assertThat(nodes).hasSameSizeAs(MODEL.nodes());
    for (Element node : nodes) {
      String own =
          switch (node.getLocalName()) {
            case "UAReferenceType" -> "InverseName ";
            case "UADataType" -> "Definition ";
            case "UAVariable" -> "(Value )?";
            default -> "";
          };
      assertThat(children(node)).matches("DisplayName (Description )?References " + own);
    }
    assertThat(NodeSet.all(ROOT, "Model").get(0).getAttribute("ModelUri"))
        .isEqualTo(MODEL.namespaceUri());
  }

  @Test
  void eachAliasStandsForTheNodeOfItsName() throws ReflectiveOperationException {
    for (Element alias : NodeSet.all(ROOT, "Alias")) {
      String name = alias.getAttribute("Alias");
      String id = alias.getTextContent();
      if (id.startsWith("ns=1;")) {
        assertThat(MODEL.node(id).name()).isEqualTo(name);
      } else {
        assertThat(NodeId.parse(id)).as(name).isEqualTo(standard(name));
      }
    }
  }

  @Test
  void referencesResolveAndThoseToAParentGoBothWays() {
    for (NodeSet.Node node : MODEL.nodes()) {
      for (NodeSet.Reference reference : node.references()) {
        assertThat(List.of(reference.type(), reference.target()))
            .allMatch(id -> id.matches("(ns=1;)?i=\\d+"));
        if (reference.target().startsWith("ns=1;") && !reference.type().equals("i=40")) {
          assertThat(MODEL.node(reference.target()).references())
              .contains(new NodeSet.Reference(reference.type(), node.id(), !reference.forward()));
        }
      }
      if (!node.element().endsWith("Type")) {
        assertThat(node.references())
            .anyMatch(r -> r.target().equals(node.parent()) && !r.forward());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ROOT, PublishSubscribeType",
    "CONNECTION, PubSubConnectionType",
    "WRITER_GROUP, WriterGroupType",
    "READER_GROUP, ReaderGroupType",
    "WRITER, DataSetWriterType",
    "READER, DataSetReaderType",
    "VIRTUAL_READER, BaseObjectType",
    "HAS_VIRTUAL_READER, HasComponent",
    "UPDATES_VIRTUAL_READER, NonHierarchicalReferences"
  })
  void eachTypeExtendsItsStandardType(ModelType type, String supertype)
      throws ReflectiveOperationException {
    assertThat(NodeId.parse(MODEL.type(type).supertype())).isEqualTo(standard(supertype));
  }

  @Test
  void enumerationsAreThoseOfTheStateMachines() {
    assertStates(ModelType.WRITER, WriterState.values());
    assertStates(ModelType.READER, ReaderState.values());
    assertStates(ModelType.VIRTUAL_READER, ReaderState.values());
    for (Element definition : NodeSet.all(ROOT, "Definition")) {
      List<Element> fields = NodeSet.all(definition, "Field");
      assertThat(fields)
          .allMatch(f -> f.getAttribute("Value").equals(Integer.toString(fields.indexOf(f))));
    }
  }

  private static void assertStates(ModelType type, State[] states) {
    NodeSet.Node enumeration =
        MODEL.node(MODEL.member(type, NodeSet.STATE).orElseThrow().dataType());
    List<String> names = Arrays.stream(states).map(State::displayName).toList();
    assertThat(enumeration.names()).isEqualTo(names);
    assertThat(MODEL.nodes())
        .filteredOn(node -> node.parent().equals(enumeration.id()))
        .extracting(NodeSet.Node::names)
        .containsExactly(names);
  }

  @Test
  void onlyLeaveStoppedIsAnOptionalMethod() {
    for (ModelType type : List.of(ModelType.READER, ModelType.WRITER)) {
      for (Event command : List.of(Event.START, Event.RESET, Event.STOP, Event.LEAVE_STOPPED)) {
        assertThat(MODEL.member(type, NodeSet.method(command, type == ModelType.READER)))
            .hasValueSatisfying(
                m -> assertThat(m.isMandatory()).isEqualTo(command != Event.LEAVE_STOPPED));
      }
    }
  }

  @Test
  void theSpecificationNamesEveryNode() throws IOException {
    String text = Files.readString(Path.of("../spec/monitoring/README.md"));
    String section = text.substring(text.indexOf("## 7. "), text.indexOf("## 8. "));
    assertThat(section).contains(NodeSet.FILE, MODEL.namespaceUri());
    for (NodeSet.Node node : MODEL.nodes()) {
      if (node.parent().isEmpty()) {
        assertThat(section)
            .contains("| " + node.name() + " | " + node.id().replace("ns=1;i=", "") + " |");
      } else if (!node.standardName()) {
        assertThat(section).contains(node.name());
      }
    }
  }
}
