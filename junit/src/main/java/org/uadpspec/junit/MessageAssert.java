package org.uadpspec.junit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.assertj.core.api.AbstractObjectAssert;
import org.assertj.core.api.Assertions;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.profile.Transport;
import org.uadpspec.conformance.rules.Judge;
import org.uadpspec.conformance.run.Coverage;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Selection;

/** Assertions on a {@link UadpMessage}. */
public final class MessageAssert extends AbstractObjectAssert<MessageAssert, UadpMessage> {
  MessageAssert(UadpMessage actual) {
    super(actual, MessageAssert.class);
  }

  /**
   * No rule that can judge a message alone fails it; warnings are let through. If it was decoded
   * with a profile, it is judged as a message that this device publishes; without one, only what
   * could be read is judged.
   */
  public MessageAssert conforms() {
    isNotNull();
    ConformanceReport report = judged(actual);
    if (report.verdict() != Verdict.PASS && report.verdict() != Verdict.WARN) {
      throw failure("Expected a conforming message, but:%n%s", report);
    }
    return this;
  }

  /** Judged as for {@link #conforms}, it fails or warns on this requirement. */
  public MessageAssert breaks(String id) {
    isNotNull();
    RequirementResult result = judged(actual).result(id);
    if (result.verdict() != Verdict.FAIL && result.verdict() != Verdict.WARN) {
      throw failure("Expected a breach, but found %s in%n  %s", result, actual);
    }
    return this;
  }

  /** It has this PublisherId, a number of any width or a string. */
  public MessageAssert hasPublisherId(Object expected) {
    isNotNull();
    return has("PublisherId", actual.publisherId().orElse(null), Values.widened(expected));
  }

  /** Its GroupHeader has this WriterGroupId. */
  public MessageAssert hasWriterGroupId(int expected) {
    isNotNull();
    return has("WriterGroupId", boxed(actual.writerGroupId()), expected);
  }

  /** Its GroupHeader has this SequenceNumber. */
  public MessageAssert hasSequenceNumber(int expected) {
    isNotNull();
    return has("SequenceNumber", boxed(actual.sequenceNumber()), expected);
  }

  /**
   * Its first DataSetMessage of this writer carries exactly these {@linkplain
   * UadpDataSetMessage#fields values}, in the order of their fields. An int may stand for a long.
   */
  public MessageAssert hasFields(int dataSetWriterId, @Nullable Object... expected) {
    isNotNull();
    UadpDataSetMessage dataSet =
        actual.dataSetMessages().stream()
            .filter(one -> one.dataSetWriterId() == dataSetWriterId)
            .findFirst()
            .orElseThrow(
                () -> failure("Expected a message of writer %d in%n  %s", dataSetWriterId, actual));
    List<@Nullable Object> values = Arrays.stream(expected).map(Values::widened).toList();
    Assertions.assertThat(dataSet.fields().values())
        .as("fields of writer %d", dataSetWriterId)
        .containsExactlyElementsOf(values);
    return this;
  }

  private MessageAssert has(String name, @Nullable Object found, @Nullable Object expected) {
    if (!Objects.equals(found, expected)) {
      throw failureWithActualExpected(
          found,
          expected,
          "Expected %s %s, but found %s in%n  %s",
          name,
          expected,
          Objects.toString(found, "none"),
          actual);
    }
    return this;
  }

  private static @Nullable Integer boxed(OptionalInt number) {
    return number.isPresent() ? number.getAsInt() : null;
  }

  static ConformanceReport judged(UadpMessage message) {
    Profile profile = message.profile.withTransport(Transport.NONE);
    Findings findings = new Findings(profile.edition());
    Judge judge = new Judge(profile, findings);
    judge.accept(Message.of(message.datagram, profile.decoder()));
    judge.finish();
    Report report =
        findings.report(
            profile.name(),
            "the message",
            new Report.Counts(1, 1, judge.dataSetMessages()),
            Coverage.results(findings, Selection.ALL),
            null);
    return new ConformanceReport(report, report.source(), null);
  }
}
