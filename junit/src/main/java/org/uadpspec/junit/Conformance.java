package org.uadpspec.junit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A run of the suite against one device or capture.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> conforms() {
 *   return Conformance.inJvm(DeviceProfile.read(Path.of("axis.yaml")), Axis::new).tests();
 * }
 * }</pre>
 *
 * <p>Each option changes this object and returns it. Nothing runs before {@link #tests} or {@link
 * #run}, which throw an unchecked exception if a file, an option or the set-up is wrong.
 */
public final class Conformance {
  private final Run run;

  private Conformance(DeviceProfile device, Subject subject) {
    this.run = new Run(device.profile, subject);
  }

  /**
   * Tests a device over the network, as {@code uadpspec test} does: the process that the profile's
   * {@code control.launch} starts, or else whatever runs at the addresses of its {@code transport}.
   */
  public static Conformance ofDevice(DeviceProfile device) {
    return new Conformance(device, new Subject.Live());
  }

  /**
   * Tests a stack in this JVM. The profile's {@code transport} addresses are simulated, so nothing
   * is opened or sent, and its {@code control.launch} is not run.
   */
  public static Conformance inJvm(DeviceProfile device, InJvmDevice.Factory stack) {
    return new Conformance(device, new Subject.InJvm(stack));
  }

  /** Judges all UADP traffic in a pcap or pcapng file, as {@code uadpspec check} does. */
  public static Conformance ofCapture(Path capture) {
    return ofCapture(capture, DeviceProfile.NONE);
  }

  /** Judges one device's traffic in a pcap or pcapng file. */
  public static Conformance ofCapture(Path capture, DeviceProfile device) {
    return new Conformance(device, new Subject.Captured(capture));
  }

  /** Lets warnings fail. */
  public Conformance strict() {
    run.strict = true;
    return this;
  }

  /** Waives the known findings that this file lists, as {@code --baseline} does. */
  public Conformance baseline(Path file) {
    run.baseline = file;
    return this;
  }

  /** Judges just these requirements; {@code *} and {@code ?} match. Further calls add to them. */
  public Conformance only(String... ids) {
    run.only.addAll(List.of(ids));
    return this;
  }

  /** Leaves these requirements out; {@code *} and {@code ?} match. Further calls add to them. */
  public Conformance skip(String... ids) {
    run.skip.addAll(List.of(ids));
    return this;
  }

  /** Decides the random choices of the run. The default is 1. */
  public Conformance seed(long seed) {
    run.seed = seed;
    return this;
  }

  /** How long a device's publisher is watched at least. The default goes by its profile. */
  public Conformance listenFor(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("cannot listen for " + time);
    }
    run.listening = time.toNanos();
    return this;
  }

  /** Writes the reports, and a device's traffic, into this folder, as {@code --report-dir} does. */
  public Conformance reportTo(Path folder) {
    run.folder = folder;
    return this;
  }

  /**
   * Adds rules and cases of your own.
   *
   * @throws IllegalArgumentException if two have the same id
   */
  public Conformance with(VendorCheck... checks) {
    for (VendorCheck check : checks) {
      if (run.checks.putIfAbsent(check.requirement.id(), check) != null) {
        throw new IllegalArgumentException("two checks have the id " + check.requirement.id());
      }
    }
    return this;
  }

  /** Runs the suite. A device that fails gives a report that says so, and no exception. */
  public ConformanceReport run() {
    return run.execute();
  }

  /** Runs the suite, and returns {@linkplain ConformanceReport#tests its results as tests}. */
  public Stream<DynamicTest> tests() {
    return run().tests();
  }
}
