# The other end of axis-leader.yaml. It publishes in the middle of the leader's cycle.
name: Following axis
standard: "1.04"
transport:
  publishes: opc.udp://127.0.0.1:4852
  subscribes: opc.udp://127.0.0.1:4851
publisher:
  publisherId: {type: UInt16, value: 2}
  writerGroups:
    - writerGroupId: 1
      groupVersion: 1
      publishingInterval: 1ms
      publishingOffset: 500us
      layout: periodic-fixed
      writers:
        - dataSetWriterId: 1
          monitored: true
          fields: [{name: actualPosition, type: Int32}]
subscriber:
  readers:
    - name: leader
      publisherId: {type: UInt16, value: 1}
      writerGroupId: 1
      dataSetWriterId: 1
      publishingInterval: 1ms
      layout: periodic-fixed
      fields: [{name: setPosition, type: Int32}]
      monitoring: {toleratedLosses: 1}
      witness:
        echo: {field: setPosition, writer: 1, as: actualPosition}
