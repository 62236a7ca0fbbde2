# yaml-language-server: $schema=../profile.schema.json
# Publisher UADP Flexible Layout Facet.
# As it stands, this judges every publisher in a capture. Fill in what is commented out, and
# more is checked.
name: Publisher UADP Flexible Layout
standard: "1.05"
publisher:
  # publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - name: any group
      # The facet allows any mask: run once for each that the device offers.
      # networkMessageContentMask: [PublisherId, GroupHeader, WriterGroupId, PayloadHeader]
      # writerGroupId: 100
      # maxNetworkMessageSize: 1400   # the facet includes chunking: let one DataSet exceed this
      # publishingInterval: 20ms
      # writers:
      #   - dataSetWriterId: 1
      #     keyFrameCount: 5          # the facet includes delta frames
      #     dataSetMessageContentMask: [SequenceNumber]
      #     dataSetFieldContentMask: []
      #     fields: [{name: position, type: UInt32}]
