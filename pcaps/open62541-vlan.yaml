name: open62541-vlan
standard: "1.05"
transport:
  publishes: opc.eth://02-00-00-00-00-02:100.5
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 20ms
      networkMessageContentMask: 0x67
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          dataSetMessageContentMask: 0x20
          fields:
            - {name: value, type: UInt32}
