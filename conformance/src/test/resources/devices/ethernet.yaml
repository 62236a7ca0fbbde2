# Short frames with a VLAN tag, as v1.04 has them.
name: ethernet
standard: "1.04"
transport: {publishes: "opc.eth://03-00-00-00-00-01:3.5", subscribes: "opc.eth://03-00-00-00-00-02:4094.2", interface: near}
publisher:
  publisherId: {type: Byte, value: 9}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 10ms
      networkMessageContentMask: 0x67
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          fields: [{name: position, type: Byte}]
subscriber:
  readers:
    - publisherId: {type: String, value: plc}
      writerGroupId: 1
      dataSetWriterId: 7
      publishingInterval: 10ms
      dataSetMessageContentMask: [SequenceNumber]
      fields: [{name: setpoint, type: Byte}]
      witness:
        echo: {field: setpoint, writer: 1, as: position}
