package org.uadpspec.conformance.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetOrdering;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.spec.value.BuiltInType;
import org.yaml.snakeyaml.Yaml;

/** The schema and {@link ProfileReader} describe the same profiles. */
class SchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String STRAY = "noSuchKey";

  private final JsonNode schema =
      JSON.readTree(Path.of("../profiles/profile.schema.json").toFile());
  private final JsonSchema validator =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(schema);
  private final List<String> compared = new ArrayList<>();

  SchemaTest() throws IOException {}

  /**
   * Puts a stray key at each place of the schema: the reader's complaint tells the keys it takes.
   */
  @Test
  void bothKnowTheSameKeys() {
    compare("", schema, UnaryOperator.identity());

    assertThat(compared)
        .contains("", "/subscriber/readers/witness/echo", "/publisher/writerGroups/security/keys");
  }

  private void compare(String path, JsonNode place, UnaryOperator<JsonNode> wrap) {
    List<JsonNode> forms = forms(place).toList();
    List<String> keys =
        forms.stream()
            .flatMap(form -> form.path("properties").propertyStream())
            .map(Map.Entry::getKey)
            .toList();
    assertThat(keys)
        .as(
            "the keys under %s in profiles/profile.schema.json, against those that ProfileReader takes",
            path + "/")
        .containsExactlyInAnyOrderElementsOf(
            keysTaken(wrap.apply(JSON.createObjectNode().put(STRAY, 1))));
    compared.add(path);
    for (JsonNode form :
        path.matches(".*/(structure|union)/(structure|union)") ? List.<JsonNode>of() : forms) {
      if (form.has("items")) {
        compare(path, form.get("items"), item -> wrap.apply(JSON.createArrayNode().add(item)));
      }
      form.path("properties")
          .forEachEntry(
              (key, value) ->
                  compare(
                      path + "/" + key,
                      value,
                      inner -> wrap.apply(required(form).set(key, inner))));
    }
  }

  private static List<String> keysTaken(JsonNode profile) {
    try {
      ProfileReader.parse(profile.toString());
      return List.of();
    } catch (ProfileException e) {
      return e.knownKeys();
    }
  }

  /** A place with its references and alternatives unfolded. */
  private Stream<JsonNode> forms(JsonNode place) {
    if (place.has("$ref")) {
      return forms(schema.at(place.get("$ref").asText().substring(1)));
    }
    return Stream.concat(
        Stream.of(place),
        Stream.of("allOf", "anyOf")
            .flatMap(key -> place.path(key).valueStream())
            .flatMap(this::forms));
  }

  /** An object with just the required keys, each set to its first example. */
  private ObjectNode required(JsonNode form) {
    ObjectNode object = JSON.createObjectNode();
    for (JsonNode key : form.path("required")) {
      object.set(
          key.asText(),
          forms(form.get("properties").get(key.asText()))
              .filter(f -> f.has("examples"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new AssertionError(
                          "the required key " + key + " needs \"examples\" in the schema"))
              .get("examples")
              .get(0));
    }
    return object;
  }

  @Test
  void bothKnowTheSameNames() {
    Map.<String, Object[]>of(
            "/reader/properties/accepts",
            Claim.values(),
            "/layout",
            HeaderLayout.values(),
            "/networkMessageContent",
            NetworkMessageContent.values(),
            "/dataSetMessageContent",
            DataSetMessageContent.values(),
            "/dataSetFieldContent",
            FieldContent.values(),
            "/security/properties/mode",
            SecurityMode.values(),
            "/writerGroup/properties/dataSetOrdering",
            DataSetOrdering.values(),
            "/publisherId/properties/type",
            PublisherId.Type.values(),
            "/field/properties/type",
            EnumSet.complementOf(EnumSet.of(BuiltInType.NULL)).toArray())
        .forEach(
            (place, constants) -> {
              for (JsonNode names : schema.at("/definitions" + place).findValues("enum")) {
                assertThat(names.valueStream().map(JsonNode::asText))
                    .as("definitions%s in profiles/profile.schema.json", place)
                    .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(constants).map(Object::toString).toList());
              }
            });
  }

  @Test
  void everyShippedProfileIsValidByBoth() throws IOException {
    List<Path> profiles = new ArrayList<>();
    for (String folder : List.of("../pcaps", "../profiles")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files.filter(file -> file.toString().endsWith(".yaml")).forEach(profiles::add);
      }
    }
    int validated = 0;
    for (Path file : profiles) {
      JsonNode yaml = JSON.valueToTree(new Yaml().load(Files.readString(file)));
      if (yaml.has("publisher") || yaml.has("subscriber")) {
        ProfileReader.read(file);
        assertThat(validator.validate(yaml)).as(file.toString()).isEmpty();
        validated++;
      }
    }
    assertThat(validated).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{standard: '1.05'}",
        "{name: x, colour: red}",
        "{name: x, timing: {jitter: 20}}",
        "{name: x, publisher: {writerGroups: [{writerGroupId: 65536}]}}",
        "{name: x, publisher: {publisherId: 5}}"
      })
  void bothRefuse(String yaml) {
    assertThat(validator.validate(JSON.<JsonNode>valueToTree(new Yaml().load(yaml)))).isNotEmpty();
    assertThatThrownBy(() -> ProfileReader.parse(yaml)).isInstanceOf(ProfileException.class);
  }
}
