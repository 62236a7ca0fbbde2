# yaml-language-server: $schema=../profile.schema.json
# Subscriber UADP Periodic Fixed Layout Facet.
# A template: set the addresses, ids and fields to the device's, and give it a witness.
name: Subscriber UADP Periodic Fixed Layout
standard: "1.05"
# transport:
#   subscribes: opc.udp://127.0.0.1:4842
subscriber:
  readers:
    - publisherId: {type: UInt16, value: 4660}
      dataSetWriterId: 1
      writerGroupId: 1
      groupVersion: 1
      layout: periodic-fixed
      publishingInterval: 20ms
      messageReceiveTimeout: 200ms
      fields: [{name: setpoint, type: UInt32}]
      # witness:
      #   output: 'setpoint=(\d+)'
