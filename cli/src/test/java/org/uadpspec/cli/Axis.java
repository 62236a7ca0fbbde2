package org.uadpspec.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.uadpspec.wire.testing.Prerequisites;

/** The profile of a small device on real sockets, with time to spare for busy cores. */
record Axis(String yaml) {
  static Axis on(String publishes, String subscribes) {
    return new Axis(
        """
        name: axis
        transport: {publishes: "%s", subscribes: "%s"}
        timing: {responseTime: 60ms}
        publisher:
          publisherId: {type: UInt16, value: 2234}
          writerGroups:
            - writerGroupId: 100
              groupVersion: 1
              publishingInterval: 10ms
              layout: periodic-fixed
              writers: [{dataSetWriterId: 1, fields: [{name: position, type: UInt32}]}]
        subscriber:
          readers:
            - publisherId: {type: UInt64, value: 4660}
              dataSetWriterId: 7
              publishingInterval: 10ms
              layout: dynamic
              accepts: [deltaFrames]
              fields: [{name: setpoint, type: UInt32}]
              witness: {echo: {field: setpoint, writer: 1, as: position}}
        """
            .formatted(publishes, subscribes));
  }

  static Axis onLoopback(String host) throws IOException {
    int first = Prerequisites.freePort();
    int second;
    do {
      second = Prerequisites.freePort();
    } while (second == first);
    return on("opc.udp://" + host + ":" + first, "opc.udp://" + host + ":" + second);
  }

  Axis through(String interfaceName) {
    return new Axis(yaml.replace("transport: {", "transport: {interface: " + interfaceName + ", "));
  }

  Axis control(String keys) {
    return new Axis(yaml + "control: {" + keys + "}\n");
  }

  Axis launching(List<String> command) throws IOException {
    return control("startupTime: 60s, launch: " + Invocation.JSON.writeValueAsString(command));
  }

  Axis seenByOutput() {
    return new Axis(yaml.replaceFirst("witness: .*", "witness: {output: 'setpoint=([0-9]+)'}"));
  }

  Path save(Path folder) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "axis", ".yaml"), yaml);
  }

  /** Runs `test`, with its reports in the folder. */
  Invocation test(Path folder, Object... options) throws IOException {
    Stream<Object> always =
        Stream.of("test", "--device", save(folder), "--time", "100ms", "--report-dir", folder);
    return Invocation.of(Stream.concat(always, Stream.of(options)).toArray());
  }

  /** Runs `device` on a thread of its own, until the result is closed. */
  AutoCloseable run(Path folder, Object... options) throws IOException {
    Object[] call =
        Stream.concat(Stream.of("device", "--device", save(folder)), Stream.of(options)).toArray();
    Thread device = new Thread(() -> System.err.print(Invocation.of(call).err()), "device");
    device.start();
    return () -> {
      device.interrupt();
      device.join();
    };
  }
}
