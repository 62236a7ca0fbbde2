# A subscriber only, seen through its output, whose filters are all open.
name: wildcard
standard: "1.05"
transport: {subscribes: "opc.udp://127.0.0.1:4842"}
subscriber:
  readers:
    - publisherId: null
      writerGroupId: 0
      dataSetWriterId: 0
      publishingInterval: 10ms
      messageReceiveTimeout: 100ms
      networkMessageContentMask: 0x67
      dataSetMessageContentMask: [Status]
      fields: [{name: setpoint, type: Double}]
      witness:
        output: {pattern: "setpoint=(\\S+)", state: "state=(\\w+)"}
