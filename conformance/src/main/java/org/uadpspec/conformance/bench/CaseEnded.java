package org.uadpspec.conformance.bench;

import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;

import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.spec.catalogue.Requirement;

/** Ends a case in any way but a pass. */
public abstract sealed class CaseEnded extends RuntimeException {
  private static final long serialVersionUID = 1;

  private CaseEnded(String message) {
    super(message, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** The device does not claim what the case needs, or no witness could show it. */
  public static final class Skipped extends CaseEnded {
    private static final long serialVersionUID = 1;

    public Skipped(String reason) {
      super(reason);
    }
  }

  /** The attempt proves nothing: the tester was late, or the device was not listening. */
  public static final class Disturbed extends CaseEnded {
    private static final long serialVersionUID = 1;

    public Disturbed(String reason) {
      super(reason);
    }
  }

  /** The device did wrong. */
  public static final class Failed extends CaseEnded {
    private static final long serialVersionUID = 1;

    /** How the wrong showed. */
    public enum Kind {
      /** Something happened that must not; loss and delay cannot cause that. */
      SEEN,
      /** Something did not happen in time. */
      MISSING,
      /** The device stopped working, whatever the case was about. */
      BROKE_DOWN
    }

    private final Kind kind;
    private final transient Evidence evidence;
    private @Nullable Requirement blamed;

    public Failed(Kind kind, Evidence evidence) {
      super(evidence.message());
      this.kind = kind;
      this.evidence = evidence;
    }

    /** Lays it to another requirement than that of the case. */
    public Failed blaming(Requirement requirement) {
      blamed = requirement;
      return this;
    }

    /** The requirement that it breaks, unless that is simply the case's own. */
    public @Nullable Requirement blamed() {
      return kind == Kind.BROKE_DOWN ? SUB_SURVIVES : blamed;
    }

    public Kind kind() {
      return kind;
    }

    public Evidence evidence() {
      return evidence;
    }
  }

  /** The run was asked to stop. */
  public static final class Interrupted extends CaseEnded {
    private static final long serialVersionUID = 1;

    Interrupted() {
      super("the run was interrupted");
    }
  }
}
