package org.uadpspec.conformance.opcua;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.uadpspec.spec.monitoring.Event;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * The extension's NodeSet2 file, from which the server builds its types and against which the
 * client checks a device. NodeIds are in their text form, with the model in namespace 1.
 */
public final class NodeSet {
  static final String FILE = "Uadp.Monitoring.NodeSet2.xml";

  public static final NodeSet MONITORING = new NodeSet(document());

  /** The BrowseName of the variable that holds a state. */
  public static final String STATE = "MonitoringState";

  private static final String HAS_SUBTYPE = "i=45";
  private static final String MANDATORY = "i=78";

  /** One reference, with aliases resolved. */
  public record Reference(String type, String target, boolean forward) {}

  /**
   * One node.
   *
   * @param element the name of its XML element, such as UAObjectType
   * @param standardName whether its BrowseName is in namespace 0
   * @param parent empty for a type
   * @param dataType empty unless it is a variable
   * @param names an enumeration's or its EnumStrings' names, or the InverseName of a reference
   */
  public record Node(
      String element,
      String id,
      String name,
      boolean standardName,
      String description,
      String parent,
      String dataType,
      List<String> names,
      List<Reference> references) {

    public String supertype() {
      return references.stream()
          .filter(reference -> reference.type().equals(HAS_SUBTYPE) && !reference.forward())
          .findFirst()
          .orElseThrow()
          .target();
    }

    public boolean isMandatory() {
      return references.stream().anyMatch(reference -> reference.target().equals(MANDATORY));
    }
  }

  private final String namespaceUri;
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  private NodeSet(Element root) {
    namespaceUri = all(root, "Uri").get(0).getTextContent();
    for (Element alias : all(root, "Alias")) {
      aliases.put(alias.getAttribute("Alias"), alias.getTextContent());
    }
    for (Element element : all(root, "*")) {
      if (element.hasAttribute("NodeId")) {
        nodes.put(element.getAttribute("NodeId"), read(element));
      }
    }
  }

  static Element document() {
    try (InputStream in = requireNonNull(NodeSet.class.getResourceAsStream(FILE), FILE)) {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(in)
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalStateException(FILE + " is damaged", e);
    }
  }

  private Node read(Element element) {
    List<String> names = new ArrayList<>();
    all(element, "Field").forEach(field -> names.add(field.getAttribute("Name")));
    all(element, "Text").forEach(text -> names.add(text.getTextContent()));
    all(element, "InverseName").forEach(text -> names.add(text.getTextContent()));
    String browseName = element.getAttribute("BrowseName");
    return new Node(
        element.getLocalName(),
        element.getAttribute("NodeId"),
        browseName.replaceFirst("^1:", ""),
        !browseName.startsWith("1:"),
        all(element, "Description").stream().map(Element::getTextContent).findFirst().orElse(""),
        element.getAttribute("ParentNodeId"),
        resolved(element.getAttribute("DataType")),
        names,
        all(element, "Reference").stream()
            .map(
                reference ->
                    new Reference(
                        resolved(reference.getAttribute("ReferenceType")),
                        resolved(reference.getTextContent()),
                        !reference.getAttribute("IsForward").equals("false")))
            .toList());
  }

  private String resolved(String name) {
    return aliases.getOrDefault(name, name);
  }

  static List<Element> all(Element within, String name) {
    NodeList found = within.getElementsByTagNameNS("*", name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < found.getLength(); i++) {
      elements.add((Element) found.item(i));
    }
    return elements;
  }

  public String namespaceUri() {
    return namespaceUri;
  }

  public List<Node> nodes() {
    return List.copyOf(nodes.values());
  }

  public Node node(String id) {
    return requireNonNull(nodes.get(id), id);
  }

  public Node type(ModelType type) {
    return nodes.values().stream()
        .filter(node -> node.name().equals(type.browseName()))
        .findFirst()
        .orElseThrow();
  }

  /** The variable or method with this name that a type declares. */
  public Optional<Node> member(ModelType type, String name) {
    String id = type(type).id();
    return nodes.values().stream()
        .filter(node -> node.parent().equals(id) && node.name().equals(name))
        .findFirst();
  }

  /** The BrowseName of the method for a command. Enable and Disable are those of Status. */
  public static String method(Event command, boolean ofReader) {
    return switch (command) {
      case START -> ofReader ? "StartWaiting" : "StartCreating";
      case RESET -> "ResetError";
      case STOP -> "StartStopped";
      case LEAVE_STOPPED -> "LeaveStopped";
      case OPERATIONAL -> "Enable";
      case NOT_OPERATIONAL -> "Disable";
      default -> throw new IllegalArgumentException(command + " is no command");
    };
  }
}
