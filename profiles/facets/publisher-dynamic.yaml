# yaml-language-server: $schema=../profile.schema.json
# Publisher UADP Dynamic Data or Events Facet.
# As it stands, this judges every publisher in a capture. Fill in what is commented out, and
# more is checked.
name: Publisher UADP Dynamic Data or Events
standard: "1.05"
publisher:
  # publisherId: {type: UInt64, value: 2234}
  writerGroups:
    - layout: dynamic
      # keepAliveTime: 1s
      # maxNetworkMessageSize: 1400   # the facet includes chunking: let one DataSet exceed this
      # publishingInterval: 20ms
      # writers:
      #   - dataSetWriterId: 1
      #     keyFrameCount: 1          # more with delta frames, 0 for events
      #     fields: [{name: position, type: UInt32}]
