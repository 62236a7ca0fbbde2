package org.uadpspec.conformance.device;

/** Thrown where a fault would crash or hang a real device. */
public final class Breakdown extends RuntimeException {
  /** What a process reports that has died of a segmentation fault. */
  public static final int CRASH_EXIT_CODE = 139;

  private static final long serialVersionUID = 1;

  private final boolean hang;

  private Breakdown(Defect fault, boolean hang) {
    super((hang ? "hung: " : "crashed: ") + fault, null, false, false);
    this.hang = hang;
  }

  static Breakdown crash(Defect fault) {
    return new Breakdown(fault, false);
  }

  static Breakdown hang(Defect fault) {
    return new Breakdown(fault, true);
  }

  static Breakdown of(Trap trap) {
    return new Breakdown(trap, trap.effect() == Trap.Effect.HANG);
  }

  boolean isHang() {
    return hang;
  }
}
