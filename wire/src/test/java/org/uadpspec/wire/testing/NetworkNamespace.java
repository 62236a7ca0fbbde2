package org.uadpspec.wire.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.pcap4j.core.Pcaps;

/** Both sides of {@link InOwnNetwork}: it starts the child JVM, and is that JVM's main class. */
public final class NetworkNamespace implements InvocationInterceptor {
  private static final int TIMEOUT_SECONDS = 150;

  /** Both ends are local, so IPv4 must be told to accept what one sends to the other. */
  private static final String SET_UP =
      """
      set -e
      PATH="$PATH:/usr/sbin:/sbin"
      ip link set lo up
      ip link add near address 02:00:00:00:00:01 type veth peer name far address 02:00:00:00:00:02
      n=1
      for end in near far; do
        echo 1 > /proc/sys/net/ipv4/conf/$end/accept_local
        ip address add 192.0.2.$n/24 broadcast + dev $end
        ip address add 2001:db8::$n/64 dev $end nodad
        ip address add fe80::$n/64 dev $end nodad
        ip link set $end up
        n=2
      done
      for end in all near far; do echo 0 > /proc/sys/net/ipv4/conf/$end/rp_filter; done
      n=0
      until [ "$(ip -6 route show table local | grep -c ff00::/8)" -ge 2 ] || [ $n = 100 ]; do
        sleep 0.05
        n=$((n + 1))
      done
      exec "$@"
      """;

  @Override
  public void interceptTestMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws IOException, InterruptedException {
    invocation.skip();
    Method method = call.getExecutable();
    InOwnNetwork settings =
        method.isAnnotationPresent(InOwnNetwork.class)
            ? method.getAnnotation(InOwnNetwork.class)
            : call.getTargetClass().getAnnotation(InOwnNetwork.class);
    Prerequisites.require(!settings.needsLibpcap() || hasLibpcap(), "libpcap");
    List<String> command = new ArrayList<>(namespace());
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-ea"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(
        List.of(getClass().getName(), call.getTargetClass().getName(), method.getName()));
    call.getArguments().forEach(directory -> command.add(((Path) directory).toString()));
    run(command);
  }

  private static boolean hasLibpcap() {
    try {
      return !Pcaps.libVersion().isEmpty();
    } catch (LinkageError missing) {
      return false;
    }
  }

  /** The start of a command that runs the rest of it in a new namespace. */
  private static List<String> namespace() throws InterruptedException {
    boolean root = System.getProperty("user.name").equals("root");
    List<String> start = List.of("unshare", root ? "-n" : "-rn", "sh", "-c", SET_UP, "sh");
    List<String> trial = new ArrayList<>(start);
    trial.add("true");
    Prerequisites.require(
        Prerequisites.succeeds(trial), "Linux, iproute2 and the right to make a network namespace");
    return start;
  }

  private static void run(List<String> command) throws IOException, InterruptedException {
    Path output = Files.createTempFile("uadpspec-namespace", ".log");
    Process child =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      if (!child.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
        fail("The test did not end in its namespace:\n" + Files.readString(output));
      }
      if (child.exitValue() != 0) {
        fail("The test failed in its namespace:\n" + Files.readString(output));
      }
    } finally {
      child.descendants().forEach(ProcessHandle::destroyForcibly);
      child.destroyForcibly();
      Files.delete(output);
    }
  }

  /** Takes the test's class, its method and the method's directories. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Object[] directories = Arrays.stream(arguments).skip(2).map(Path::of).toArray();
    Class<?>[] types = new Class<?>[directories.length];
    Arrays.fill(types, Path.class);
    Class<?> test = Class.forName(arguments[0]);
    Constructor<?> constructor = test.getDeclaredConstructor();
    Method method = test.getDeclaredMethod(arguments[1], types);
    constructor.setAccessible(true);
    method.setAccessible(true);
    int status = 0;
    try {
      method.invoke(constructor.newInstance(), directories);
    } catch (InvocationTargetException e) {
      e.getCause().printStackTrace();
      status = 1;
    }
    // A thread that the test left behind must not keep the JVM alive.
    System.exit(status);
  }
}
