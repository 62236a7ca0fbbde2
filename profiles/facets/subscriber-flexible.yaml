# yaml-language-server: $schema=../profile.schema.json
# Subscriber UADP Flexible Layout Facet.
# A template: set the addresses, ids and fields to the device's, and give it a witness.
name: Subscriber UADP Flexible Layout
standard: "1.05"
# transport:
#   subscribes: opc.udp://127.0.0.1:4842
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      dataSetWriterId: 1
      writerGroupId: 1
      networkMessageContentMask: [PublisherId, GroupHeader, WriterGroupId, PayloadHeader]
      dataSetMessageContentMask: [SequenceNumber]
      optionalNetworkMessageContent: [GroupVersion, NetworkMessageNumber, SequenceNumber, Timestamp, PicoSeconds, DataSetClassId]
      optionalDataSetMessageContent: [Timestamp, PicoSeconds, Status, MajorVersion, MinorVersion]
      accepts: [deltaFrames, chunks]
      publishingInterval: 20ms
      messageReceiveTimeout: 200ms
      fields: [{name: setpoint, type: UInt32}]
      # witness:
      #   output: 'setpoint=(\d+)'
