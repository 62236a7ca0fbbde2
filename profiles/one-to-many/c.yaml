# C takes A's data, and sends back states alone.
# All four share one multicast group; name your interface in transport.interface.
name: C
standard: "1.04"
transport:
  publishes: opc.udp://239.0.0.14:4840
  subscribes: opc.udp://239.0.0.14:4840
publisher:
  publisherId: {type: UInt16, value: 3}
  writerGroups:
    - writerGroupId: 1
      publishingInterval: 50ms
      publishingOffset: 30ms
      networkMessageContentMask: [PublisherId, GroupHeader, WriterGroupId, PayloadHeader]
      writers:
        - dataSetWriterId: 1
          dataSetMessageContentMask: [SequenceNumber]
          monitored: true
          fields: []
subscriber:
  readers:
    - name: A
      publisherId: {type: UInt16, value: 1}
      writerGroupId: 1
      dataSetWriterId: 1
      publishingInterval: 50ms
      dataSetMessageContentMask: [SequenceNumber]
      fields: [{name: speed, type: UInt32}]
      monitoring: {toleratedLosses: 2}
