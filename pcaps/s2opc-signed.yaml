name: s2opc-signed
standard: "1.05"
transport:
  publishes: opc.udp://127.0.0.1:4840
publisher:
  publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - writerGroupId: 100
      publishingInterval: 20ms
      networkMessageContentMask: 0x4f
      groupVersion: 1
      security:
        mode: Sign
        policy: Aes256-CTR
        keys:
          - tokenId: 1
            keyData: "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f4041424344"
      writers:
        - dataSetWriterId: 1
          keyFrameCount: 1
          dataSetMessageContentMask: 0x20
          fields:
            - {name: value, type: UInt32}
