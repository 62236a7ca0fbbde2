# Waits for its Start methods, and has two peers, one of which sends states alone.
name: commanded
standard: "1.04"
transport: {publishes: "opc.udp://127.0.0.1:4841", subscribes: "opc.udp://127.0.0.1:4842"}
control: {selfStarting: false}
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 50ms
      layout: periodic-fixed
      writers:
        - {dataSetWriterId: 1, monitored: true, fields: [{name: position, type: UInt32}]}
subscriber:
  readers:
    - publisherId: {type: UInt16, value: 2}
      writerGroupId: 1
      dataSetWriterId: 7
      fields: [{name: setpoint, type: UInt32}]
      monitoring: {toleratedLosses: 3}
    - publisherId: {type: String, value: c}
      writerGroupId: 1
      dataSetWriterId: 8
      fields: []
      monitoring: {toleratedLosses: 2}
