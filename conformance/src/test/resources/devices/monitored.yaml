# Starts by itself, and echoes through a plain writer what its monitoring reader takes.
name: monitored
standard: "1.05"
transport: {publishes: "opc.udp://127.0.0.1:4841", subscribes: "opc.udp://127.0.0.1:4842"}
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 50ms
      networkMessageContentMask: 0x67
      writers:
        - {dataSetWriterId: 1, monitored: true, fields: [{name: position, type: UInt32}]}
        - {dataSetWriterId: 2, keyFrameCount: 1, fields: [{name: setpoint, type: UInt32}]}
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      writerGroupId: 1
      dataSetWriterId: 7
      publishingInterval: 50ms
      layout: dynamic
      fields: [{name: setpoint, type: UInt32}]
      monitoring: {toleratedLosses: 3}
      witness:
        echo: {field: setpoint, writer: 2}
