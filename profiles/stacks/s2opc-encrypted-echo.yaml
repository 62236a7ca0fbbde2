# An echo program on S2OPC's PubSub sample, with a test key; see docs/stacks.md.
# Add control.launch with your program, so that the cases that need a restart run too.
name: s2opc-encrypted-echo
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:14991
  subscribes: opc.udp://127.0.0.1:14992
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      groupVersion: 1
      publishingInterval: 20ms
      networkMessageContentMask: 0x4f
      security: {mode: SignAndEncrypt, policy: Aes256-CTR, keys: [{tokenId: 1, keyData: "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f4041424344"}]}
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
      groupVersion: 1
      publishingInterval: 20ms
      networkMessageContentMask: 0x4f
      dataSetMessageContentMask: 0x20
      security: {mode: SignAndEncrypt, policy: Aes256-CTR, keys: [{tokenId: 1, keyData: "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f4041424344"}]}
      fields: [{name: value, type: UInt32}]
      accepts: [anyPublisherIdType]
      witness:
        echo: {field: value, writer: 1, as: value}
