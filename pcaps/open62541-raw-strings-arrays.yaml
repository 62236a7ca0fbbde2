name: open62541-raw-strings-arrays
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:4840
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 20ms
      layout: periodic-fixed
      groupVersion: 1
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          fields:
            - {name: value, type: UInt32}
            - {name: field2, type: String, maxStringLength: 16}
            - {name: field3, type: Int16, arrayDimensions: [4]}
            - {name: field4, type: Double}
