# The device of the fuzzer's benchmarks: signed and encrypted, with a second key. The keys are test keys.
name: Secured reference device
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:24841
  subscribes: opc.udp://127.0.0.1:24842
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 20ms
      networkMessageContentMask: 0x67
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          fields: [{name: position, type: UInt32}]
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      writerGroupId: 1
      dataSetWriterId: 7
      publishingInterval: 20ms
      messageReceiveTimeout: 500ms
      networkMessageContentMask: 0x67
      dataSetMessageContentMask: [SequenceNumber]
      fields:
        - {name: setpoint, type: UInt32}
        - {name: label, type: String}
        - {name: limits, type: Int16, arrayDimensions: [0]}
      accepts: [deltaFrames, heartbeats, chunks, dataValues]
      witness:
        echo: {field: setpoint, writer: 1, as: position}
      security:
        mode: SignAndEncrypt
        policy: Aes128-CTR
        keys:
          - {tokenId: 1, keyData: "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f3031323334"}
          - {tokenId: 2, keyData: "65666768696a6b6c6d6e6f707172737475767778797a7b7c7d7e7f808182838485868788898a8b8c8d8e8f909192939495969798"}
