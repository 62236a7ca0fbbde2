# An echo program on open62541 1.5.7; see docs/stacks.md.
# Add control.launch with your program, so that the cases that need a restart run too.
name: open62541-periodic-fixed-echo
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:14871
  subscribes: opc.udp://127.0.0.1:14872
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      groupVersion: 1
      publishingInterval: 20ms
      layout: periodic-fixed
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          fields: [{name: value, type: UInt32}]
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      writerGroupId: 1
      dataSetWriterId: 7
      groupVersion: 1
      publishingInterval: 20ms
      layout: periodic-fixed
      fields: [{name: value, type: UInt32}]
      witness:
        echo: {field: value, writer: 1, as: value}
