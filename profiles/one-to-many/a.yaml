# A is monitored against B and C. Its plain writer 2 serves D, which would skip a monitored message.
# All four share one multicast group; name your interface in transport.interface.
name: A
standard: "1.04"
transport:
  publishes: opc.udp://239.0.0.14:4840
  subscribes: opc.udp://239.0.0.14:4840
publisher:
  publisherId: {type: UInt16, value: 1}
  writerGroups:
    - writerGroupId: 1
      publishingInterval: 50ms
      publishingOffset: 0ms
      networkMessageContentMask: [PublisherId, GroupHeader, WriterGroupId, PayloadHeader]
      writers:
        - dataSetWriterId: 1
          dataSetMessageContentMask: [SequenceNumber]
          monitored: true
          fields: [{name: speed, type: UInt32}]
        - dataSetWriterId: 2
          keyFrameCount: 1
          dataSetMessageContentMask: [SequenceNumber]
          fields: [{name: speed, type: UInt32}]
subscriber:
  readers:
    - name: B
      publisherId: {type: UInt16, value: 2}
      writerGroupId: 1
      dataSetWriterId: 1
      publishingInterval: 50ms
      dataSetMessageContentMask: [SequenceNumber]
      fields: [{name: torque, type: UInt32}]
      monitoring: {toleratedLosses: 2}
    - name: C
      publisherId: {type: UInt16, value: 3}
      writerGroupId: 1
      dataSetWriterId: 1
      publishingInterval: 50ms
      dataSetMessageContentMask: [SequenceNumber]
      fields: []
      monitoring: {toleratedLosses: 2}
