# A device that claims much, for trying things out:
#   uadpspec device --device profiles/reference.yaml     be it
#   uadpspec test --device profiles/reference.yaml       judge it, from another terminal
name: Reference device
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:4841
  subscribes: opc.udp://127.0.0.1:4842
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      groupVersion: 1
      publishingInterval: 20ms
      layout: periodic-fixed
      writers:
        - dataSetWriterId: 1
          fields:
            - {name: position, type: UInt32}
            - {name: cycles, type: UInt32}
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      writerGroupId: 1
      dataSetWriterId: 7
      publishingInterval: 20ms
      messageReceiveTimeout: 200ms
      keepAliveTime: 1s
      maxNetworkMessageSize: 1472
      layout: dynamic
      fields:
        - {name: setpoint, type: UInt32}
      accepts: [deltaFrames, heartbeats, chunks, dataValues, periodic-fixed]
      optionalNetworkMessageContent: [GroupHeader, WriterGroupId, SequenceNumber, Timestamp]
      optionalDataSetMessageContent: [Timestamp, Status]
      witness:
        echo: {field: setpoint, writer: 1, as: position}
