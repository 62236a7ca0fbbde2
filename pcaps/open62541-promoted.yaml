name: open62541-promoted
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:4840
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 20ms
      networkMessageContentMask: 0x467
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          dataSetMessageContentMask: 0x20
          fields:
            - {name: value, type: UInt32, promoted: true}
