package org.uadpspec.spec.monitoring.table;

import org.uadpspec.spec.monitoring.ReaderState;

/** A row of the virtual reader's table. It applies in every state, since an image has no will. */
public record ImageRow(String id, Cause cause, Effect effect, Basis basis) implements Row {

  /** What can happen to the reader that feeds a virtual reader. */
  public enum Cause {
    OWN_STATUS("a new message has a status about this writer"),
    FOREIGN_STATUS("a new message has a status about another writer"),
    REPEATED_STATUS("a repeated or older message has a status about this writer"),
    READER_WARNING("the feeding reader ends a cycle in Warning"),
    READER_ERROR("the feeding reader ends a cycle in Error");

    private final String displayName;

    Cause(String displayName) {
      this.displayName = displayName;
    }

    public String displayName() {
      return displayName;
    }
  }

  /** What becomes of the virtual reader. */
  public enum Effect {
    TAKE("takes that state"),
    KEEP("keeps its state");

    private final String displayName;

    Effect(String displayName) {
      this.displayName = displayName;
    }

    public String displayName() {
      return displayName;
    }
  }

  /** The new image, where {@code offered} is the reported state or that of the feeding reader. */
  public ReaderState apply(ReaderState image, ReaderState offered) {
    return effect == Effect.TAKE ? offered : image;
  }

  @Override
  public String toString() {
    return id + " " + effect.displayName() + " when " + cause.displayName();
  }
}
