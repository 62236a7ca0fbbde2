# yaml-language-server: $schema=../profile.schema.json
# Publisher Message Security Facet.
# As it stands, this judges every publisher in a capture. Fill in what is commented out, and
# more is checked.
name: Publisher Message Security
standard: "1.05"
publisher:
  # publisherId: {type: UInt16, value: 2234}
  writerGroups:
    - security:
        mode: SignAndEncrypt          # or Sign: encryption is optional
        # policy: Aes256-CTR
        # keys: [{tokenId: 1, keyData: "<hex>"}]   # without keys no signature is verified
      # writerGroupId: 100
      # publishingInterval: 20ms
      # writers:
      #   - dataSetWriterId: 1
      #     fields: [{name: position, type: UInt32}]
