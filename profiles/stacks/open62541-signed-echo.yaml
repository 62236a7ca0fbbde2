# An echo program on open62541 1.5.7, with a test key; see docs/stacks.md.
# Add control.launch with your program, so that the cases that need a restart run too.
name: open62541-signed-echo
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:14921
  subscribes: opc.udp://127.0.0.1:14922
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 20ms
      networkMessageContentMask: 0x67
      security: {mode: Sign, policy: Aes128-CTR, keys: [{tokenId: 1, keyData: "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f3031323334"}]}
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          dataSetMessageContentMask: 0x20
          fields: [{name: value, type: UInt32}]
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      writerGroupId: 1
      dataSetWriterId: 7
      publishingInterval: 20ms
      networkMessageContentMask: 0x67
      dataSetMessageContentMask: 0x20
      security: {mode: Sign, policy: Aes128-CTR, keys: [{tokenId: 1, keyData: "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f3031323334"}]}
      fields: [{name: value, type: UInt32}]
      witness:
        echo: {field: value, writer: 1, as: value}
