package org.uadpspec.spec.codec;

import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.NetworkMessage;
import org.uadpspec.spec.message.NetworkMessageHeader;
import org.uadpspec.spec.value.Bytes;

/** What became of the bytes of one NetworkMessage. A broken one keeps all that could be read. */
public final class Decoded {
  /** Whether the signature is right. */
  public enum Signature {
    /** There is none, or no key for it. */
    UNCHECKED,
    VALID,
    INVALID
  }

  private final NetworkMessage message;
  private final boolean headerComplete;
  private final @Nullable WriterGroup group;
  private final Signature signature;
  private final Reading reading;

  Decoded(
      NetworkMessage message,
      boolean headerComplete,
      @Nullable WriterGroup group,
      Signature signature,
      Reading reading) {
    this.message = message;
    this.headerComplete = headerComplete;
    this.group = group;
    this.signature = signature;
    this.reading = reading;
  }

  public NetworkMessage message() {
    return message;
  }

  /** If not {@link #headerComplete}, it holds the flags and perhaps the PublisherId. */
  public NetworkMessageHeader header() {
    return message.header();
  }

  public boolean headerComplete() {
    return headerComplete;
  }

  /** The configured group that sent it, if it is known. */
  public @Nullable WriterGroup group() {
    return group;
  }

  public Signature signature() {
    return signature;
  }

  /** The first thing that could not be parsed. */
  public @Nullable ParseError error() {
    return reading.fit().error();
  }

  /** The deviation from the standard under which the payload was read. */
  public Deviation deviation() {
    return reading.deviation();
  }

  /** Whether its fields carry their own types and fit exactly, as other protocols' hardly do. */
  public boolean describesItself() {
    return reading.fit().describesItself();
  }

  /** Where a DataSetMessage starts in the NetworkMessage. */
  public int offsetOf(int dataSetMessage) {
    return reading.bounds()[2 * dataSetMessage];
  }

  /** The bytes of a DataSetMessage, padding included. */
  public int sizeOf(int dataSetMessage) {
    return reading.bounds()[2 * dataSetMessage + 1] - offsetOf(dataSetMessage);
  }

  /** The message's bytes, with the payload decrypted where that was possible. */
  public Bytes clearBytes() {
    return Bytes.of(reading.parser().bytes());
  }

  /** Locates every field, at the cost of a second, slow parse. */
  public FieldMap fields() {
    return FieldMap.of(reading.parser().bytes(), reading.parser().steps());
  }
}
