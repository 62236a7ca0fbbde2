package org.uadpspec.conformance.device;

import java.util.Locale;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * Crashes and hangs that are planted in the reference device for the fuzzer to find. Unlike a
 * {@link Fault}, none needs to be caught by a test case. All lie behind the PublisherId filter,
 * where a message has such an id to be read, and in a secured reader behind the signature.
 */
public enum Trap implements Defect {
  ID_LENGTH(Effect.CRASH, "a String PublisherId that is longer than the message"),
  NO_WRITERS(Effect.CRASH, "a PayloadHeader with a Count of 0"),
  MANY_MESSAGES(Effect.CRASH, "more than 32 DataSetMessages"),
  PROMOTED_SIZE(Effect.HANG, "PromotedFields that are longer than the message"),
  LONG_STRING(Effect.CRASH, "a String of more than 256 bytes"),
  NEGATIVE_LENGTH(Effect.CRASH, "an array whose length is below -1"),
  DIMENSIONS_OVERFLOW(Effect.CRASH, "array dimensions whose product overflows 32 bits"),
  DEEP_VARIANT(Effect.CRASH, "Variants that nest more than 110 deep"),
  DEEP_DIAGNOSTIC(Effect.HANG, "DiagnosticInfos that nest more than 20 deep"),
  NODE_ID_FORM(Effect.CRASH, "a NodeId of an unknown form"),
  SIGNED_INDEX(Effect.CRASH, "a FieldIndex that is negative as an Int16"),
  CHUNK_OVERRUN(Effect.CRASH, "a chunk that ends behind its TotalSize"),
  EMPTY_CHUNK(Effect.HANG, "a chunk without data"),
  STATUS_COUNT(Effect.DEAFNESS, "a status block of more than 16 entries"),
  SIGNED_FOOTER(
      Effect.CRASH, "a validly signed message with a SecurityFooter of more than 64 bytes"),
  SIGNED_SHORT_NONCE(Effect.CRASH, "a validly signed message with a nonce of fewer than 8 bytes"),
  DECRYPTED_COUNT(Effect.HANG, "a FieldCount above 32767 in an encrypted payload"),
  FORMER_KEY(Effect.CRASH, "a message under a key that it has left for the next"),
  CHUNK_GROWS(Effect.CRASH, "a second chunk with a larger TotalSize than the first"),
  CHUNKS_OVERLAP(Effect.HANG, "a chunk that starts within the one before"),
  UNFINISHED_CHUNKS(Effect.CRASH, "the first chunks of three messages in a row"),
  DELTA_AFTER_EVENT(Effect.CRASH, "a keep-alive, an event and a delta frame in a row");

  /** What a trap does to the device. */
  enum Effect {
    CRASH("crashes it"),
    HANG("hangs it"),
    DEAFNESS("stops its readers");

    private final String words;

    Effect(String words) {
      this.words = words;
    }
  }

  private final Effect effect;
  private final String trigger;

  Trap(Effect effect, String trigger) {
    this.effect = effect;
    this.trigger = trigger;
  }

  @Override
  public Requirement requirement() {
    return Requirement.SUB_SURVIVES;
  }

  @Override
  public String command() {
    return "fuzz";
  }

  Effect effect() {
    return effect;
  }

  @Override
  public String description() {
    return trigger + " " + effect.words;
  }

  /** Its name on the command line. */
  @Override
  public String toString() {
    return "trap-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
