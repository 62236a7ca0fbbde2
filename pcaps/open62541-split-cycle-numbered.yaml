name: open62541-split-cycle-numbered
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:4840
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 20ms
      networkMessageContentMask: 0x7f
      groupVersion: 1
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          dataSetMessageContentMask: 0x20
          fields:
            - {name: value, type: UInt32}
        - dataSetWriterId: 2
          keyFrameCount: 1
          dataSetMessageContentMask: 0x20
          fields:
            - {name: value, type: UInt32}
        - dataSetWriterId: 3
          keyFrameCount: 1
          dataSetMessageContentMask: 0x20
          fields:
            - {name: value, type: UInt32}
