package com.example.axis;

import java.util.function.Consumer;
import org.uadpspec.junit.InJvmDevice;

final class SimulatedAxis implements InJvmDevice {
  private final Axis axis;

  SimulatedAxis(Consumer<byte[]> out) {
    axis = new Axis(out);
  }

  @Override
  public void receive(byte[] datagram, long now) {
    axis.receive(datagram);
  }

  @Override
  public long poll(long now) {
    return axis.cycle(now);
  }
}
