# Two coupled axes: this controller sends the next set position to axis-follower.yaml every
# millisecond, and each knows within a few cycles when the other no longer hears it.
name: Leading axis
standard: "1.04"
transport:
  publishes: opc.udp://127.0.0.1:4851
  subscribes: opc.udp://127.0.0.1:4852
publisher:
  publisherId: {type: UInt16, value: 1}
  writerGroups:
    - writerGroupId: 1
      groupVersion: 1
      publishingInterval: 1ms
      layout: periodic-fixed
      writers:
        - dataSetWriterId: 1
          monitored: true
          fields: [{name: setPosition, type: Int32}]
subscriber:
  readers:
    - name: follower
      publisherId: {type: UInt16, value: 2}
      writerGroupId: 1
      dataSetWriterId: 1
      publishingInterval: 1ms
      layout: periodic-fixed
      fields: [{name: actualPosition, type: Int32}]
      monitoring: {toleratedLosses: 1}
