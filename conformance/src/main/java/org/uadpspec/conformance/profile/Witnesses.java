package org.uadpspec.conformance.profile;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which the tester can see what one reader accepted. */
public record Witnesses(List<Echo> echoes, @Nullable Output output, @Nullable OpcUa opcua) {
  public static final Witnesses NONE = new Witnesses(List.of(), null, null);

  /** The device publishes the reader's field again, as a field of one of its writers. */
  public record Echo(int field, int dataSetWriterId, int publishedField) {}

  /**
   * The launched process prints what it takes. Each pattern's first group holds the news.
   *
   * @param value matches a line with the value of {@code field}
   * @param state matches a line with the reader's PubSubState, by name or number
   */
  public record Output(int field, @Nullable Pattern value, @Nullable Pattern state) {}

  /**
   * The device's OPC UA server shows what the reader takes.
   *
   * @param state the NodeId of the reader's PubSubState, or {@link #BROWSE}
   */
  public record OpcUa(List<Variable> targets, @Nullable String state) {
    /** Stands for the Status/State of the reader that has the profile's ids. */
    public static final String BROWSE = "browse";
  }

  /** The NodeId, in its text form, of the variable into which the reader writes a field. */
  public record Variable(int field, String node) {}
}
