# D only listens to A, unmonitored, and prints what it takes.
# All four share one multicast group; name your interface in transport.interface.
name: D
standard: "1.04"
transport:
  subscribes: opc.udp://239.0.0.14:4840
subscriber:
  readers:
    - name: A
      publisherId: {type: UInt16, value: 1}
      writerGroupId: 1
      dataSetWriterId: 2
      publishingInterval: 50ms
      dataSetMessageContentMask: [SequenceNumber]
      fields: [{name: speed, type: UInt32}]
      witness:
        output: "speed=(\\d+)"
