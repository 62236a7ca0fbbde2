package org.uadpspec.fuzz.triage;

/** The device does not work any more, and cannot be made to. */
public final class DeviceLost extends RuntimeException {
  private static final long serialVersionUID = 1;

  DeviceLost() {
    super(null, null, false, false);
  }
}
