# Variant fields, every filter, and most of what a reader can claim.
name: flexible
standard: "1.05"
transport: {publishes: "opc.udp://127.0.0.1:4841", subscribes: "opc.udp://127.0.0.1:4842"}
publisher:
  publisherId: {type: UInt32, value: 305419896}
  discovery: true
  writerGroups:
    - writerGroupId: 100
      groupVersion: 734000000
      publishingInterval: 20ms
      keepAliveTime: 100ms
      networkMessageContentMask: 0x7f
      maxNetworkMessageSize: 400
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          dataSetMessageContentMask: [SequenceNumber, Status]
          fields: [{name: position, type: UInt32}, {name: enabled, type: Boolean}, {name: label, type: String}]
        - dataSetWriterId: 2
          keyFrameCount: 20
          dataSetMessageContentMask: [SequenceNumber]
          fields: [{name: count, type: Int16}, {name: unit, type: String}, {name: gain, type: Double}, {name: id, type: Guid}]
        - dataSetWriterId: 3
          keyFrameCount: 1
          dataSetMessageContentMask: [SequenceNumber, MajorVersion, MinorVersion]
          fields: []
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      writerGroupId: 1
      groupVersion: 0
      networkMessageNumber: 1
      dataSetWriterId: 7
      dataSetClassId: 72962b91-fa75-4ae6-8d28-b404dc7daf63
      majorVersion: 5
      publishingInterval: 20ms
      messageReceiveTimeout: 200ms
      keepAliveTime: 300ms
      maxNetworkMessageSize: 1400
      networkMessageContentMask: 0x27f
      dataSetMessageContentMask: [SequenceNumber, MajorVersion, Timestamp]
      optionalNetworkMessageContent: [Timestamp, PicoSeconds, SequenceNumber]
      optionalDataSetMessageContent: [Timestamp, Status]
      accepts: [deltaFrames, heartbeats, chunks, dataValues, statusInVariant, discovery, dynamic, periodic-fixed]
      fields:
        - {name: anything, type: Variant}
        - {name: setpoint, type: UInt32}
        - {name: enable, type: Boolean}
        - {name: label, type: String}
      witness:
        echo:
          - {field: setpoint, writer: 1, as: position}
          - {field: enable, writer: 1, as: enabled}
          - {field: label, writer: 1}
        output: {state: "state=(\\w+)"}
