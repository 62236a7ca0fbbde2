name: open62541-tutorial
standard: "1.05"
transport:
  publishes: opc.udp://224.0.0.22:4840
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 100ms
      networkMessageContentMask: 0x47
      writers:
        - dataSetWriterId: 62541
          keyFrameCount: 10
          fields:
            - {name: Server localtime, type: DateTime}
