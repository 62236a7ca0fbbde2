name: Demo axis with monitoring
standard: "1.05"
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 30ms
      networkMessageContentMask: [PublisherId, GroupHeader, WriterGroupId, PayloadHeader]
      writers:
        - dataSetWriterId: 1
          monitored: true
          fields: [{name: position, type: UInt32}]
subscriber:
  readers:
    - name: controller
      publisherId: {type: UInt64, value: 4660}
      dataSetWriterId: 7
      publishingInterval: 30ms
      layout: dynamic
      fields: [{name: setpoint, type: UInt32}]
      monitoring: {toleratedLosses: 2}
