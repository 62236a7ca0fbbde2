name: Demo axis
standard: "1.05"
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      groupVersion: 1
      publishingInterval: 5ms
      layout: periodic-fixed
      writers:
        - dataSetWriterId: 1
          fields: [{name: position, type: UInt32}]
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      dataSetWriterId: 7
      publishingInterval: 5ms
      layout: dynamic
      fields: [{name: setpoint, type: UInt32}]
      accepts: [deltaFrames, chunks]
      witness:
        echo: {field: setpoint, writer: 1, as: position}
