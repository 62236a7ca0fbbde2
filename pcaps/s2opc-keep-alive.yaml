name: s2opc-keep-alive
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:4840
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      networkMessageContentMask: 0x4f
      groupVersion: 1
      keepAliveTime: 100ms
      writers:
        - dataSetWriterId: 1
          dataSetMessageContentMask: 0x20
          fields:
            - {name: value, type: UInt32}
