package org.uadpspec.conformance.publishing;

import static java.util.Objects.requireNonNullElse;

import org.uadpspec.spec.configuration.DataSetMessageContent;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.FieldContent;
import org.uadpspec.spec.configuration.HeaderLayout;
import org.uadpspec.spec.configuration.NetworkMessageContent;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.FieldEncoding;

/** The three content masks under which one writer's message is built. */
public record Masks(int networkMessage, int dataSetMessage, int field) {
  /** PublisherId, WriterGroupId, SequenceNumber and PayloadHeader. */
  private static final int USUAL_NETWORK_MESSAGE = 0x67;

  /** Those of the configuration, and the usual ones where it is silent. */
  public static Masks of(WriterGroup group, DataSetWriter writer) {
    return new Masks(
        requireNonNullElse(group.networkMessageContentMask(), USUAL_NETWORK_MESSAGE),
        requireNonNullElse(
            writer.dataSetMessageContentMask(), DataSetMessageContent.SEQUENCE_NUMBER.bit()),
        requireNonNullElse(writer.dataSetFieldContentMask(), 0));
  }

  public static Masks of(HeaderLayout layout, int usualFieldMask) {
    int field =
        layout == HeaderLayout.PERIODIC_FIXED ? FieldContent.RAW_DATA.bit() : usualFieldMask;
    return new Masks(layout.networkMessageContentMask(), layout.dataSetMessageContentMask(), field);
  }

  public boolean has(NetworkMessageContent content) {
    return content.in(NetworkMessageContent.effective(networkMessage));
  }

  public boolean has(DataSetMessageContent content) {
    return content.in(dataSetMessage);
  }

  public FieldEncoding encoding() {
    return FieldContent.encoding(field);
  }

  public Masks withField(int mask) {
    return new Masks(networkMessage, dataSetMessage, mask);
  }
}
