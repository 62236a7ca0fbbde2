# A monitored device whose OPC UA server shows its states, and which waits for its Start methods:
#   uadpspec device --device profiles/served.yaml     be it
#   uadpspec test --device profiles/served.yaml       judge it, from another terminal
name: Monitored device with a server
transport:
  publishes: opc.udp://127.0.0.1:4841
  subscribes: opc.udp://127.0.0.1:4842
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 50ms
      networkMessageContentMask: [PublisherId, GroupHeader, WriterGroupId, SequenceNumber, PayloadHeader]
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          dataSetMessageContentMask: [SequenceNumber]
          fields: [{name: position, type: UInt32}]
          monitored: true
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      writerGroupId: 1
      dataSetWriterId: 7
      publishingInterval: 50ms
      layout: dynamic
      fields: [{name: setpoint, type: UInt32}]
      monitoring: {toleratedLosses: 3}
      witness:
        opcua: {field: setpoint, node: "ns=1;s=setpoint"}
control:
  selfStarting: false
  startupTime: 30s
  opcua: {endpoint: "opc.tcp://127.0.0.1:4840"}
