name: monitoring-start-up
standard: "1.04"
transport:
  publishes: opc.udp://127.0.0.1:4851
  subscribes: opc.udp://127.0.0.1:4852
publisher:
  publisherId: {type: UInt16, value: 1}
  writerGroups:
    - writerGroupId: 1
      publishingInterval: 100ms
      publishingOffset: 0ms
      networkMessageContentMask: [PublisherId, GroupHeader, WriterGroupId, PayloadHeader]
      writers:
        - dataSetWriterId: 1
          dataSetMessageContentMask: [SequenceNumber]
          monitored: true
          fields: [{name: position, type: UInt32}]
subscriber:
  readers:
    - publisherId: {type: UInt16, value: 2}
      writerGroupId: 1
      dataSetWriterId: 1
      publishingInterval: 100ms
      dataSetMessageContentMask: [SequenceNumber]
      fields: [{name: position, type: UInt32}]
      monitoring: {toleratedLosses: 3}
