package org.uadpspec.conformance.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryEncoder;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.DataSetOrderingType;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.StructureType;
import org.eclipse.milo.opcua.stack.core.types.structured.ConfigurationVersionDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.ConnectionTransportDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetFieldContentMask;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetFieldFlags;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetMetaDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetReaderDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetWriterDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DataSetWriterTransportDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DatagramDataSetReaderTransportDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.DatagramWriterGroupTransportDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.FieldMetaData;
import org.eclipse.milo.opcua.stack.core.types.structured.NetworkAddressUrlDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PubSubConfiguration2DataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PubSubConfigurationDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PubSubConnectionDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishedDataSetDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishedDataSetSourceDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.ReaderGroupDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.ReaderGroupMessageDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.ReaderGroupTransportDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.SecurityGroupDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureDefinition;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.StructureField;
import org.eclipse.milo.opcua.stack.core.types.structured.TargetVariablesDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.UABinaryFileDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.UadpDataSetMessageContentMask;
import org.eclipse.milo.opcua.stack.core.types.structured.UadpDataSetReaderMessageDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.UadpDataSetWriterMessageDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.UadpNetworkMessageContentMask;
import org.eclipse.milo.opcua.stack.core.types.structured.UadpWriterGroupMessageDataType;
import org.eclipse.milo.opcua.stack.core.types.structured.WriterGroupDataType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uadpspec.conformance.profile.DataSetReader;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.profile.ProfileReader;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.Security;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.security.SecurityMode;

class ConfigurationFileTest {
  private static final UUID NO_GUID = new UUID(0, 0);
  private static final NodeId POINT = new NodeId(1, 77);

  @TempDir Path folder;

  private static FieldMetaData field(
      String name, int builtIn, NodeId type, int rank, int maxLength, UInteger... dimensions) {
    return new FieldMetaData(
        name,
        LocalizedText.NULL_VALUE,
        new DataSetFieldFlags(ushort(0)),
        ubyte(builtIn),
        type,
        rank,
        dimensions,
        uint(maxLength),
        NO_GUID,
        null);
  }

  private static DataSetMetaDataType metaData() {
    StructureField[] members = {
      new StructureField("x", LocalizedText.NULL_VALUE, NodeIds.Duration, -1, null, uint(0), false),
      new StructureField("y", LocalizedText.NULL_VALUE, NodeIds.Float, -1, null, uint(0), true)
    };
    StructureDescription point =
        new StructureDescription(
            POINT,
            new QualifiedName(1, "Point"),
            new StructureDefinition(
                NodeId.NULL_VALUE,
                NodeIds.Structure,
                StructureType.StructureWithOptionalFields,
                members));
    FieldMetaData[] fields = {
      field("speed: m/s", 7, NodeIds.UInt32, -1, 0),
      field("label", 12, NodeIds.String, -1, 16),
      field("label", 0, NodeIds.Int16, 2, 0, uint(2), uint(3)),
      field("at", 22, POINT, -1, 0),
      field(null, 0, NodeId.NULL_VALUE, 0, 0)
    };
    return new DataSetMetaDataType(
        null,
        new StructureDescription[] {point},
        null,
        null,
        "set",
        LocalizedText.NULL_VALUE,
        fields,
        NO_GUID,
        new ConfigurationVersionDataType(uint(4), uint(5)));
  }

  private static PubSubConnectionDataType connection(Variant id, String transport) {
    DataSetWriterDataType writer =
        new DataSetWriterDataType(
            "w",
            true,
            ushort(7),
            new DataSetFieldContentMask(uint(0x20)),
            uint(1),
            "set",
            null,
            new DataSetWriterTransportDataType() {},
            new UadpDataSetWriterMessageDataType(
                new UadpDataSetMessageContentMask(uint(0x24)), ushort(64), ushort(0), ushort(0)));
    WriterGroupDataType group =
        new WriterGroupDataType(
            "g",
            true,
            MessageSecurityMode.Sign,
            "keys",
            null,
            uint(1400),
            null,
            ushort(100),
            0.25,
            1000.0,
            ubyte(0),
            null,
            "http://opcfoundation.org/UA/PubSub-Layouts/UADP-Periodic-Fixed",
            new DatagramWriterGroupTransportDataType(ubyte(0), 0.0),
            new UadpWriterGroupMessageDataType(
                uint(9),
                DataSetOrderingType.AscendingWriterId,
                new UadpNetworkMessageContentMask(uint(0x3f)),
                -1.0,
                null),
            new DataSetWriterDataType[] {writer});
    NetworkAddressUrlDataType address =
        new NetworkAddressUrlDataType("", "opc.udp://user:secret@127.0.0.1:4841/");
    DataSetReaderDataType reader =
        new DataSetReaderDataType(
            "r",
            true,
            new Variant(ulong(4660)),
            ushort(0),
            ushort(3),
            metaData(),
            new DataSetFieldContentMask(uint(0)),
            200.0,
            uint(1),
            null,
            MessageSecurityMode.Invalid,
            null,
            null,
            null,
            new DatagramDataSetReaderTransportDataType(
                new NetworkAddressUrlDataType("", "opc.udp://localhost:4842"), null, null, null),
            new UadpDataSetReaderMessageDataType(
                uint(0),
                ushort(0),
                ushort(0),
                NO_GUID,
                new UadpNetworkMessageContentMask(uint(0x41)),
                new UadpDataSetMessageContentMask(uint(0x20)),
                20.0,
                0.0,
                0.0),
            new TargetVariablesDataType(null));
    ReaderGroupDataType readers =
        new ReaderGroupDataType(
            "rg",
            true,
            MessageSecurityMode.SignAndEncrypt,
            "keys",
            null,
            uint(0),
            null,
            new ReaderGroupTransportDataType() {},
            new ReaderGroupMessageDataType() {},
            new DataSetReaderDataType[] {reader});
    return new PubSubConnectionDataType(
        "c",
        true,
        id,
        "http://opcfoundation.org/UA-Profile/Transport/pubsub-" + transport,
        address,
        null,
        new ConnectionTransportDataType() {},
        new WriterGroupDataType[] {group},
        new ReaderGroupDataType[] {readers});
  }

  private static PublishedDataSetDataType[] dataSets() {
    return new PublishedDataSetDataType[] {
      new PublishedDataSetDataType(
          "set", null, metaData(), null, new PublishedDataSetSourceDataType() {})
    };
  }

  private static PubSubConfigurationDataType first(PubSubConnectionDataType... connections) {
    return new PubSubConfigurationDataType(dataSets(), connections, true);
  }

  private Path file(UaStructuredType body) throws IOException {
    // The abstract settings above go out with empty bodies, as types that no reader knows.
    var context = new LenientContext();
    Variant wrapped = new Variant(ExtensionObject.encode(context, body));
    ByteBuf bytes = Unpooled.buffer();
    new OpcUaBinaryEncoder(context)
        .setBuffer(bytes)
        .encodeExtensionObject(
            ExtensionObject.encode(
                context, new UABinaryFileDataType(null, null, null, null, null, null, wrapped)));
    return Files.write(folder.resolve("press.bin"), ByteBufUtil.getBytes(bytes));
  }

  @Test
  void readsThePublisherOfTheFirstForm() throws IOException {
    Path file = file(first(connection(new Variant(ushort(2234)), "udp-uadp")));

    Profile profile = ConfigurationFile.profile(file);

    assertThat(profile.standard()).isEqualTo(Edition.V1_04);
    assertThat(profile.publisherId()).hasToString("UInt16 2234");
    assertThat(profile.transport().publishes()).hasToString("opc.udp://127.0.0.1:4841");
    WriterGroup group = profile.writerGroups().get(0);
    assertThat(
            List.<Object>of(
                group.writerGroupId(),
                group.groupVersion(),
                group.publishingInterval(),
                group.layout(),
                group.maxNetworkMessageSize(),
                group.security().mode()))
        .containsExactly(100, 9L, 250_000L, HeaderLayout.PERIODIC_FIXED, 1400, SecurityMode.SIGN);
    DataSetWriter writer = profile.writer(7);
    assertThat(writer.fields())
        .extracting(f -> f.name() + " " + f.typeText() + " " + f.rawSize())
        .containsExactly(
            "speed: m/s UInt32 4",
            "label String 20",
            "label_3 Int16[2, 3] 24",
            "at ExtensionObject 16",
            "field5 Variant -1");
    assertThat(writer.configuredSize()).isEqualTo(64);
    assertThat(writer.majorVersion()).isEqualTo(4);
    assertThat(ConfigurationFile.learn(file, null).yaml())
        .doesNotContain("secret")
        .containsPattern("type: Variant} +# guess");
  }

  @Test
  void readsTheReaderOfTheSecondForm() throws IOException {
    SecurityGroupDataType keys =
        new SecurityGroupDataType(
            "k",
            null,
            60_000.0,
            "http://opcfoundation.org/UA/SecurityPolicy#PubSub-Aes256-CTR",
            uint(1),
            uint(1),
            "keys",
            null,
            null);
    PubSubConnectionDataType[] connections = {connection(new Variant("press"), "udp-uadp")};

    Profile profile =
        ConfigurationFile.profile(
            file(
                new PubSubConfiguration2DataType(
                    dataSets(),
                    connections,
                    true,
                    null,
                    null,
                    null,
                    new SecurityGroupDataType[] {keys},
                    null,
                    uint(1),
                    null)));

    assertThat(profile.standard()).isEqualTo(Edition.V1_05);
    assertThat(profile.transport().subscribes()).hasToString("opc.udp://localhost:4842");
    DataSetReader reader = profile.readers().get(0);
    assertThat(reader.publisherId()).hasToString("UInt64 4660");
    assertThat(reader.filter().writerGroupId()).isEqualTo(DataSetReader.Match.ANY);
    assertThat(reader.messageReceiveTimeout()).isEqualTo(200_000_000);
    assertThat(reader.group().networkMessageContentMask()).isEqualTo(0x41);
    assertThat(reader.group().security())
        .isEqualTo(new Security(SecurityMode.SIGN_AND_ENCRYPT, List.of(), 60_000_000_000L));
    assertThat(reader.fields()).hasSize(5);
  }

  @Test
  void picksAmongPublishersAndLeavesBrokersOut() throws IOException {
    Path file =
        file(
            first(
                connection(new Variant(ubyte(1)), "mqtt-json"),
                connection(new Variant(uint(2)), "udp-uadp"),
                connection(new Variant("three"), "eth-uadp")));

    assertThat(String.join("\n", ConfigurationFile.learn(file, null).remarks()))
        .contains("mqtt-json", "2 publishers: UInt32:2, String:three");
    assertThat(ProfileReader.parse(ConfigurationFile.learn(file, "three").yaml()).publisherId())
        .isEqualTo(PublisherId.of("three"));
  }

  @Test
  void explainsEveryDamagedFileInOneLine() throws IOException {
    byte[] sound = Files.readAllBytes(file(first(connection(new Variant(ushort(1)), "udp-uadp"))));
    Path file = folder.resolve("damaged.uabinary");
    int refused = 0;
    for (int i = 0; i < sound.length; i += 3) {
      byte[] damaged = sound.clone();
      damaged[i] ^= (byte) (i % 2 == 0 ? 0xff : 0x40);
      try {
        ConfigurationFile.profile(Files.write(file, damaged));
      } catch (ProfileException e) {
        assertThat(e.getMessage()).hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isPositive();
    assertThatThrownBy(
            () -> ConfigurationFile.profile(Files.write(file, Arrays.copyOf(sound, 100))))
        .hasMessageContaining("damaged.uabinary: cut short");
    assertThatThrownBy(() -> ConfigurationFile.profile(file(metaData())))
        .hasMessageEndingWith("holds no PubSub configuration");
  }
}
