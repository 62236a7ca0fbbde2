# RawData without a PayloadHeader, and a reader that takes any publisher.
name: fixed
standard: "1.05"
transport: {publishes: "opc.udp://127.0.0.1:4841", subscribes: "opc.udp://127.0.0.1:4842"}
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      groupVersion: 1
      publishingInterval: 100ms
      layout: periodic-fixed
      writers:
        - dataSetWriterId: 1
          fields:
            - {name: count, type: UInt16}
            - {name: unit, type: String, maxStringLength: 8}
            - {name: samples, type: Int16, arrayDimensions: [3]}
            - {name: position, type: UInt32}
        - dataSetWriterId: 2
          configuredSize: 24
          fields: [{name: speed, type: Float}]
subscriber:
  readers:
    - publisherId: null
      writerGroupId: 1
      dataSetWriterId: 7
      publishingInterval: 100ms
      layout: periodic-fixed
      fields:
        - {name: name, type: String, maxStringLength: 6}
        - {name: limits, type: Int16, arrayDimensions: [2]}
        - {name: setpoint, type: UInt32}
      witness:
        echo: {field: setpoint, writer: 1, as: position}
