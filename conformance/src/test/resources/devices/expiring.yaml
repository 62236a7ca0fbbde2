# Signed only, under a key with a lifetime. The key is a test key.
name: expiring
standard: "1.05"
transport: {subscribes: "opc.udp://127.0.0.1:4842"}
subscriber:
  readers:
    - publisherId: {type: UInt64, value: 4660}
      dataSetWriterId: 7
      publishingInterval: 10ms
      layout: dynamic
      security:
        mode: Sign
        keyLifetime: 10s
        keys: [{tokenId: 1, keyData: "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f3031323334"}]
      fields: [{name: on, type: Boolean}]
      witness: {output: "on=(\\w+)"}
