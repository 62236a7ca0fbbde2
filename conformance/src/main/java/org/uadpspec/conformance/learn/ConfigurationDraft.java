package org.uadpspec.conformance.learn;

import static java.util.Objects.requireNonNullElse;

import io.netty.buffer.Unpooled;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryDecoder;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetReaderDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DatagramDataSetReaderTransportDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DatagramWriterGroupTransport2DataType;
import org.eclipse.milo.opcua.stack.core.types.structured.NetworkAddressDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.NetworkAddressUrlDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PubSubConfiguration2DataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PubSubConfigurationDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PubSubConnectionDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.ReaderGroupDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.UABinaryFileDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.WriterGroupDataType;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.profile.YamlFile;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.link.NetworkUrl;

/** Words a PubSub configuration as a profile. */
final class ConfigurationDraft {
  private final PubSubConfigurationDataType configuration;
  private final Path file;
  private final ComponentDrafts components;
  private final List<String> remarks = new ArrayList<>();

  private ConfigurationDraft(
      UABinaryFileDataType header, PubSubConfigurationDataType configuration, Path file) {
    this.configuration = configuration;
    this.file = file;
    this.components = new ComponentDrafts(header, configuration);
  }

  static Learnt of(byte[] bytes, Path file, @Nullable String choice) {
    EncodingContext context = new LenientContext();
    Object root;
    Object body;
    try {
      root =
          new OpcUaBinaryDecoder(context)
              .setBuffer(Unpooled.wrappedBuffer(bytes))
              .decodeExtensionObject()
              .decode(context);
      body = root instanceof UABinaryFileDataType header ? header.getBody().getValue() : null;
      body = body instanceof ExtensionObject wrapped ? wrapped.decode(context) : body;
    } catch (RuntimeException | StackOverflowError e) {
      // Milo and its buffers report bad bytes with exceptions of many kinds.
      throw new ProfileException(
          file
              + ": cut short, damaged or no .uabinary file: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
    if (root instanceof UABinaryFileDataType header
        && body instanceof PubSubConfigurationDataType configuration) {
      return new ConfigurationDraft(header, configuration, file).draft(choice);
    }
    throw new ProfileException(file + ": holds no PubSub configuration");
  }

  private Learnt draft(@Nullable String choice) {
    List<PubSubConnectionDataType> connections =
        ComponentDrafts.all(configuration.getConnections()).stream().filter(this::isUadp).toList();
    List<PubSubConnectionDataType> publishing =
        connections.stream()
            .filter(c -> !ComponentDrafts.all(c.getWriterGroups()).isEmpty())
            .toList();
    List<@Nullable PublisherId> ids = new ArrayList<>();
    for (PubSubConnectionDataType connection : publishing) {
      PublisherId id = ComponentDrafts.publisherId(connection.getPublisherId());
      if (!ids.contains(id)) {
        ids.add(id);
      }
    }
    PublisherId id =
        ids.isEmpty()
            ? null
            : ids.get(PublisherChoice.among(ids, choice, file.toString(), remarks));
    List<Draft> groups = new ArrayList<>();
    List<Draft> readers = new ArrayList<>();
    List<NetworkAddressDataType> publishes = new ArrayList<>();
    List<NetworkAddressDataType> subscribes = new ArrayList<>();
    for (PubSubConnectionDataType connection : connections) {
      if (Objects.equals(id, ComponentDrafts.publisherId(connection.getPublisherId()))) {
        for (WriterGroupDataType group : ComponentDrafts.all(connection.getWriterGroups())) {
          groups.add(components.group(group));
          publishes.add(
              group.getTransportSettings() instanceof DatagramWriterGroupTransport2DataType own
                      && url(own.getAddress()) != null
                  ? own.getAddress()
                  : connection.getAddress());
        }
      }
      for (ReaderGroupDataType group : ComponentDrafts.all(connection.getReaderGroups())) {
        for (DataSetReaderDataType reader : ComponentDrafts.all(group.getDataSetReaders())) {
          readers.add(components.reader(reader, group));
          subscribes.add(
              reader.getTransportSettings() instanceof DatagramDataSetReaderTransportDataType own
                      && url(own.getAddress()) != null
                  ? own.getAddress()
                  : connection.getAddress());
        }
      }
    }
    if (groups.isEmpty() && readers.isEmpty()) {
      throw new ProfileException(
          file + ": configures no UADP writer group or reader over UDP or Ethernet");
    }
    Draft profile = heading(publishes, subscribes);
    if (!groups.isEmpty()) {
      profile.section(
          "publisher",
          new Draft()
              .put("publisherId", id == null ? null : Draft.id(id))
              .list("writerGroups", groups, ""));
    }
    if (!readers.isEmpty()) {
      profile.section(
          "subscriber",
          new Draft()
              .comment(
                  "A live test also needs a 'witness' for each reader: a way to see what it accepts.")
              .list("readers", readers, ""));
    }
    return new Learnt(profile.toString(), remarks);
  }

  private Draft heading(
      List<NetworkAddressDataType> publishes, List<NetworkAddressDataType> subscribes) {
    boolean second = configuration instanceof PubSubConfiguration2DataType;
    Draft profile =
        new Draft()
            .comment("Drafted by uadpspec learn from " + file + ".")
            .comment("Lines marked 'guess' are inferred; all others are the file's.")
            .put(
                "name",
                YamlFile.quote(
                    String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.uabinary$", "")))
            .put(
                "standard",
                second ? "\"1.05\"" : "\"1.04\"",
                second ? "" : "guess: the file has the form of v1.04, which v1.05 also allows");
    Draft transport = new Draft();
    address(transport, "publishes", publishes);
    address(transport, "subscribes", subscribes);
    Stream.concat(publishes.stream(), subscribes.stream())
        .filter(Objects::nonNull)
        .map(NetworkAddressDataType::getNetworkInterface)
        .filter(name -> name != null && !name.isEmpty())
        .findFirst()
        .ifPresent(
            name -> transport.comment("interface: the tester's own; the device uses " + name));
    return transport.hasKeys() ? profile.section("transport", transport) : profile;
  }

  private void address(Draft transport, String key, List<NetworkAddressDataType> addresses) {
    List<String> urls =
        addresses.stream()
            .map(ConfigurationDraft::url)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (urls.isEmpty()) {
      return;
    }
    try {
      NetworkUrl.parse(urls.get(0));
      transport.put(
          key,
          YamlFile.quote(urls.get(0)),
          urls.size() == 1 ? "" : "guess: the first of " + String.join(", ", urls));
    } catch (IllegalArgumentException e) {
      remarks.add("transport." + key + " is left out: " + e.getMessage());
    }
  }

  /** Without any user name and password, which belong in no profile or report. */
  private static @Nullable String url(@Nullable NetworkAddressDataType address) {
    return address instanceof NetworkAddressUrlDataType known
            && known.getUrl() != null
            && !known.getUrl().isBlank()
        ? known.getUrl().strip().replaceFirst("//.*@", "//")
        : null;
  }

  private boolean isUadp(PubSubConnectionDataType connection) {
    String transport = requireNonNullElse(connection.getTransportProfileUri(), "");
    if (transport.matches("(?i).*(mqtt|amqp|json).*")) {
      remarks.add(
          "The connection '"
              + connection.getName()
              + "' is left out, because it uses "
              + transport
              + ".");
      return false;
    }
    return true;
  }
}
