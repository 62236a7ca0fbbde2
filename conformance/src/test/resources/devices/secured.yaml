# Signed and encrypted both ways, with a second key to change to. The keys are test keys.
name: secured
standard: "1.05"
transport: {publishes: "opc.udp://127.0.0.1:4841", subscribes: "opc.udp://127.0.0.1:4842"}
publisher:
  publisherId: {type: UInt64, value: 2234}
  writerGroups:
    - publishingInterval: 20ms
      layout: dynamic
      security: &keys
        mode: SignAndEncrypt
        policy: Aes128-CTR
        keys:
          - {tokenId: 1, keyData: "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f3031323334"}
          - {tokenId: 2, keyData: "65666768696a6b6c6d6e6f707172737475767778797a7b7c7d7e7f808182838485868788898a8b8c8d8e8f909192939495969798"}
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          fields: [{name: position, type: UInt32}]
subscriber:
  readers:
    - publisherId: {type: UInt16, value: 4660}
      writerGroupId: 1
      dataSetWriterId: 7
      publishingInterval: 20ms
      keepAliveTime: 500ms
      maxNetworkMessageSize: 1472
      networkMessageContentMask: 0x47
      dataSetMessageContentMask: [SequenceNumber]
      optionalNetworkMessageContent: [Timestamp]
      security: *keys
      fields: [{name: setpoint, type: UInt32}]
      witness:
        echo: {field: setpoint, writer: 1, as: position}
