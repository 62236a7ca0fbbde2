<?xml version="1.0" encoding="utf-8"?>
<!-- The information model of the UADP monitoring extension; see section 7 of README.md. -->
<UANodeSet xmlns="http://opcfoundation.org/UA/2011/03/UANodeSet.xsd"
           xmlns:uax="http://opcfoundation.org/UA/2008/02/Types.xsd">
  <NamespaceUris>
    <Uri>urn:uadpspec:monitoring</Uri>
  </NamespaceUris>
  <Models>
    <Model ModelUri="urn:uadpspec:monitoring" Version="1.0.0" PublicationDate="2026-12-21T00:00:00Z">
      <RequiredModel ModelUri="http://opcfoundation.org/UA/" Version="1.04.11" PublicationDate="2022-03-29T00:00:00Z"/>
    </Model>
  </Models>
  <Aliases>
    <Alias Alias="UInt32">i=7</Alias>
    <Alias Alias="LocalizedText">i=21</Alias>
    <Alias Alias="HasModellingRule">i=37</Alias>
    <Alias Alias="HasTypeDefinition">i=40</Alias>
    <Alias Alias="HasSubtype">i=45</Alias>
    <Alias Alias="HasProperty">i=46</Alias>
    <Alias Alias="HasComponent">i=47</Alias>
    <Alias Alias="HasVirtualDataSetReader">ns=1;i=4001</Alias>
  </Aliases>

  <!-- References -->
  <UAReferenceType NodeId="ns=1;i=4001" BrowseName="1:HasVirtualDataSetReader">
    <DisplayName>HasVirtualDataSetReader</DisplayName>
    <Description>From a monitored writer to one of its virtual readers.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=47</Reference>
    </References>
    <InverseName>IsVirtualDataSetReaderOf</InverseName>
  </UAReferenceType>
  <UAReferenceType NodeId="ns=1;i=4002" BrowseName="1:UpdatesVirtualDataSetReader">
    <DisplayName>UpdatesVirtualDataSetReader</DisplayName>
    <Description>From a monitoring reader to a virtual reader that it feeds.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=32</Reference>
    </References>
    <InverseName>IsUpdatedByDataSetReader</InverseName>
  </UAReferenceType>

  <!-- States -->
  <UADataType NodeId="ns=1;i=3001" BrowseName="1:MonitoredWriterState">
    <DisplayName>MonitoredWriterState</DisplayName>
    <Description>The state of a monitored writer.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;i=6001</Reference>
    </References>
    <Definition Name="1:MonitoredWriterState">
      <Field Name="Init" Value="0"/>
      <Field Name="Prepare" Value="1"/>
      <Field Name="Creating" Value="2"/>
      <Field Name="Producing" Value="3"/>
      <Field Name="ProducingWithWarning" Value="4"/>
      <Field Name="Error" Value="5"/>
      <Field Name="Stopped" Value="6"/>
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;i=6001" BrowseName="EnumStrings" ParentNodeId="ns=1;i=3001" DataType="LocalizedText" ValueRank="1" ArrayDimensions="7">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;i=3001</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText><uax:Text>Init</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Prepare</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Creating</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Producing</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>ProducingWithWarning</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Error</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Stopped</uax:Text></uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>
  <UADataType NodeId="ns=1;i=3002" BrowseName="1:MonitoringReaderState">
    <DisplayName>MonitoringReaderState</DisplayName>
    <Description>The state of a monitoring or virtual reader. Its value is the OP_State on the wire.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=29</Reference>
      <Reference ReferenceType="HasProperty">ns=1;i=6002</Reference>
    </References>
    <Definition Name="1:MonitoringReaderState">
      <Field Name="Init" Value="0"/>
      <Field Name="Prepare" Value="1"/>
      <Field Name="Waiting" Value="2"/>
      <Field Name="Receiving" Value="3"/>
      <Field Name="ReceivingAndReady" Value="4"/>
      <Field Name="Consuming" Value="5"/>
      <Field Name="Warning" Value="6"/>
      <Field Name="Error" Value="7"/>
      <Field Name="Stopped" Value="8"/>
    </Definition>
  </UADataType>
  <UAVariable NodeId="ns=1;i=6002" BrowseName="EnumStrings" ParentNodeId="ns=1;i=3002" DataType="LocalizedText" ValueRank="1" ArrayDimensions="9">
    <DisplayName>EnumStrings</DisplayName>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;i=3002</Reference>
    </References>
    <Value>
      <uax:ListOfLocalizedText>
        <uax:LocalizedText><uax:Text>Init</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Prepare</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Waiting</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Receiving</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>ReceivingAndReady</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Consuming</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Warning</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Error</uax:Text></uax:LocalizedText>
        <uax:LocalizedText><uax:Text>Stopped</uax:Text></uax:LocalizedText>
      </uax:ListOfLocalizedText>
    </Value>
  </UAVariable>

  <!-- What holds the writers and readers -->
  <UAObjectType NodeId="ns=1;i=1001" BrowseName="1:MonitoredPublishSubscribeType">
    <DisplayName>MonitoredPublishSubscribeType</DisplayName>
    <Description>The PubSub root of a device that speaks the extension.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=14416</Reference>
    </References>
  </UAObjectType>
  <UAObjectType NodeId="ns=1;i=1002" BrowseName="1:MonitoredPubSubConnectionType">
    <DisplayName>MonitoredPubSubConnectionType</DisplayName>
    <Description>A connection with a monitored writer or a monitoring reader.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=14209</Reference>
    </References>
  </UAObjectType>
  <UAObjectType NodeId="ns=1;i=1003" BrowseName="1:MonitoredWriterGroupType">
    <DisplayName>MonitoredWriterGroupType</DisplayName>
    <Description>A group with a monitored writer.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=17725</Reference>
    </References>
  </UAObjectType>
  <UAObjectType NodeId="ns=1;i=1004" BrowseName="1:MonitoringReaderGroupType">
    <DisplayName>MonitoringReaderGroupType</DisplayName>
    <Description>A group with a monitoring reader.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=17999</Reference>
    </References>
  </UAObjectType>

  <!-- The writer -->
  <UAObjectType NodeId="ns=1;i=1005" BrowseName="1:MonitoredDataSetWriterType">
    <DisplayName>MonitoredDataSetWriterType</DisplayName>
    <Description>A DataSetWriter that sends a status block and reacts to its virtual readers.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=15298</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=6003</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=7001</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=7002</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=7003</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=7004</Reference>
      <Reference ReferenceType="HasVirtualDataSetReader">ns=1;i=5001</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;i=6003" BrowseName="1:MonitoringState" ParentNodeId="ns=1;i=1005" DataType="ns=1;i=3001">
    <DisplayName>MonitoringState</DisplayName>
    <Description>The present state of the writer.</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1005</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;i=7001" BrowseName="1:StartCreating" ParentNodeId="ns=1;i=1005">
    <DisplayName>StartCreating</DisplayName>
    <Description>From Prepare to Creating.</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1005</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;i=7002" BrowseName="1:ResetError" ParentNodeId="ns=1;i=1005">
    <DisplayName>ResetError</DisplayName>
    <Description>From Error to Prepare.</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1005</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;i=7003" BrowseName="1:StartStopped" ParentNodeId="ns=1;i=1005">
    <DisplayName>StartStopped</DisplayName>
    <Description>From Creating, Producing or ProducingWithWarning to Stopped.</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1005</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;i=7004" BrowseName="1:LeaveStopped" ParentNodeId="ns=1;i=1005">
    <DisplayName>LeaveStopped</DisplayName>
    <Description>From Stopped to Prepare.</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=80</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1005</Reference>
    </References>
  </UAMethod>
  <UAObject NodeId="ns=1;i=5001" BrowseName="1:&lt;VirtualDataSetReaderName&gt;" ParentNodeId="ns=1;i=1005">
    <DisplayName>&lt;VirtualDataSetReaderName&gt;</DisplayName>
    <Description>One for each remote reader that the writer watches.</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">ns=1;i=1007</Reference>
      <Reference ReferenceType="HasModellingRule">i=11508</Reference>
      <Reference ReferenceType="HasVirtualDataSetReader" IsForward="false">ns=1;i=1005</Reference>
    </References>
  </UAObject>

  <!-- The reader -->
  <UAObjectType NodeId="ns=1;i=1006" BrowseName="1:MonitoringDataSetReaderType">
    <DisplayName>MonitoringDataSetReaderType</DisplayName>
    <Description>A DataSetReader that counts lost cycles and feeds virtual readers.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=15306</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=6004</Reference>
      <Reference ReferenceType="HasProperty">ns=1;i=6005</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=7005</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=7006</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=7007</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=7008</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;i=6004" BrowseName="1:MonitoringState" ParentNodeId="ns=1;i=1006" DataType="ns=1;i=3002">
    <DisplayName>MonitoringState</DisplayName>
    <Description>The present state of the reader.</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1006</Reference>
    </References>
  </UAVariable>
  <UAVariable NodeId="ns=1;i=6005" BrowseName="1:ToleratedLosses" ParentNodeId="ns=1;i=1006" DataType="UInt32">
    <DisplayName>ToleratedLosses</DisplayName>
    <Description>How many cycles in a row may be lost without an Error.</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=68</Reference>
      <Reference ReferenceType="HasModellingRule">i=80</Reference>
      <Reference ReferenceType="HasProperty" IsForward="false">ns=1;i=1006</Reference>
    </References>
  </UAVariable>
  <UAMethod NodeId="ns=1;i=7005" BrowseName="1:StartWaiting" ParentNodeId="ns=1;i=1006">
    <DisplayName>StartWaiting</DisplayName>
    <Description>From Prepare to Waiting.</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1006</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;i=7006" BrowseName="1:ResetError" ParentNodeId="ns=1;i=1006">
    <DisplayName>ResetError</DisplayName>
    <Description>From Error to Prepare.</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1006</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;i=7007" BrowseName="1:StartStopped" ParentNodeId="ns=1;i=1006">
    <DisplayName>StartStopped</DisplayName>
    <Description>From Waiting, Receiving, ReceivingAndReady, Warning and possibly Consuming to Stopped.</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1006</Reference>
    </References>
  </UAMethod>
  <UAMethod NodeId="ns=1;i=7008" BrowseName="1:LeaveStopped" ParentNodeId="ns=1;i=1006">
    <DisplayName>LeaveStopped</DisplayName>
    <Description>From Stopped to Prepare.</Description>
    <References>
      <Reference ReferenceType="HasModellingRule">i=80</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1006</Reference>
    </References>
  </UAMethod>

  <!-- The virtual reader -->
  <UAObjectType NodeId="ns=1;i=1007" BrowseName="1:VirtualDataSetReaderType">
    <DisplayName>VirtualDataSetReaderType</DisplayName>
    <Description>A writer's local image of one remote reader.</Description>
    <References>
      <Reference ReferenceType="HasSubtype" IsForward="false">i=58</Reference>
      <Reference ReferenceType="HasComponent">ns=1;i=6006</Reference>
    </References>
  </UAObjectType>
  <UAVariable NodeId="ns=1;i=6006" BrowseName="1:MonitoringState" ParentNodeId="ns=1;i=1007" DataType="ns=1;i=3002">
    <DisplayName>MonitoringState</DisplayName>
    <Description>The state that the writer takes the remote reader to be in.</Description>
    <References>
      <Reference ReferenceType="HasTypeDefinition">i=63</Reference>
      <Reference ReferenceType="HasModellingRule">i=78</Reference>
      <Reference ReferenceType="HasComponent" IsForward="false">ns=1;i=1007</Reference>
    </References>
  </UAVariable>
</UANodeSet>
