name: Axis
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:4841
  subscribes: opc.udp://127.0.0.1:4842
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      groupVersion: 1
      publishingInterval: 10ms
      layout: periodic-fixed
      writers:
        - dataSetWriterId: 1
          fields: [{name: position, type: UInt32}]
subscriber:
  readers:
    - publisherId: {type: UInt16, value: 4660}
      writerGroupId: 1
      groupVersion: 1
      dataSetWriterId: 7
      publishingInterval: 10ms
      layout: periodic-fixed
      fields: [{name: setpoint, type: UInt32}]
      witness:
        echo: {field: setpoint, writer: 1, as: position}
