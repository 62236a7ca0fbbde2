# Two readers of one group, and echoes into writers that a long string overflows.
name: pair
standard: "1.05"
transport: {publishes: "opc.udp://127.0.0.1:4841", subscribes: "opc.udp://127.0.0.1:4842"}
publisher:
  publisherId: {type: String, value: press/7}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 20ms
      networkMessageContentMask: 0x67
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          dataSetFieldContentMask: [RawData]
          fields: [{name: short, type: String, maxStringLength: 8}, {name: tail, type: Byte}]
        - dataSetWriterId: 2
          keyFrameCount: 1
          configuredSize: 40
          fields: [{name: sized, type: String}]
        - dataSetWriterId: 3
          keyFrameCount: 5
          dataSetFieldContentMask: [RawData]
          fields: [{name: count, type: UInt32}, {name: a, type: Double}, {name: b, type: Double}]
subscriber:
  readers:
    - &first
      publisherId: {type: Byte, value: 9}
      writerGroupId: 1
      dataSetWriterId: 7
      publishingInterval: 20ms
      messageReceiveTimeout: 300ms
      networkMessageContentMask: 0x47
      dataSetMessageContentMask: [SequenceNumber]
      fields: [{name: text, type: String}]
      witness:
        echo: {field: text, writer: 1, as: short}
    - <<: *first
      dataSetWriterId: 8
      witness:
        echo: {field: text, writer: 2, as: sized}
