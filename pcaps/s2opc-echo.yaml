name: s2opc-echo
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:14961
  subscribes: opc.udp://127.0.0.1:14962
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      groupVersion: 1
      publishingInterval: 20ms
      networkMessageContentMask: 0x4f
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          dataSetMessageContentMask: 0x20
          fields: [{name: value, type: UInt32}]
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      writerGroupId: 1
      dataSetWriterId: 7
      groupVersion: 1
      publishingInterval: 20ms
      networkMessageContentMask: 0x4f
      dataSetMessageContentMask: 0x20
      fields: [{name: value, type: UInt32}]
      accepts: [anyPublisherIdType]
      witness:
        echo: {field: value, writer: 1, as: value}
