package org.uadpspec.conformance.monitoring;

import static java.util.Objects.requireNonNull;
import static org.uadpspec.spec.catalogue.Requirement.SUB_SURVIVES;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.uadpspec.conformance.bench.Case;
import org.uadpspec.conformance.bench.Sent;
import org.uadpspec.conformance.bench.Stimulus;
import org.uadpspec.conformance.bench.Subscriber;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.spec.message.ReaderStatus;
import org.uadpspec.spec.monitoring.ReaderState;
import org.uadpspec.spec.value.BuiltInType;

/** What a reader without the extension makes of a monitored message. It need only survive it. */
final class PlainReaderCases {
  private PlainReaderCases() {}

  @Case(value = SUB_SURVIVES, risky = true)
  static void survivesAMonitoredMessage(Subscriber reader) {
    reader.bench().expectGarbage();
    Sent before = reader.assumeListening();
    int field = reader.watchedField();
    List<ReaderStatus> block =
        List.of(
            ReaderStatus.of(
                PublisherId.of(PublisherId.Type.UINT16, 2234),
                100,
                1,
                ReaderState.CONSUMING.code()));
    Supplier<Stimulus> monitored =
        () ->
            Stimulus.keyFrame("with a status block")
                .dataSet(message -> message.withStatusBlock(block));
    reader.survives(List.of(monitored.get()));
    Sent sent = reader.contact().lastStimulus();
    Set<String> known =
        new HashSet<>(
            List.of(
                requireNonNull(before.shows().get(field)),
                reader.text(field, reader.assumeListening().sample())));
    String outcome;
    if (reader.reader().fields().get(field).type() == BuiltInType.BOOLEAN) {
      return;
    } else if (reader.isShown(sent)) {
      outcome = "takes its data, so it can listen to a monitored writer";
    } else if (reader
            .testimony()
            .first(
                sent.time(),
                s ->
                    s.field() == field
                        && s.good()
                        && !known.contains(s.value())
                        && s.time() < sent.time() + reader.contact().responseTime())
        != null) {
      outcome =
          "takes the status block for data and shows a wrong value, so keep monitored writers away from it";
    } else {
      outcome = "skips it, so it cannot listen to a monitored writer";
    }
    String beside = "";
    if (reader.hasRoomFor(2)) {
      boolean reached =
          reader.takes(
              Stimulus.keyFrame("behind a monitored one")
                  .between(List.of(new Stimulus.Monitored(block)), List.of()));
      beside =
          " A plain DataSetMessage behind a monitored one "
              + (reached ? "reaches it." : "is lost too.");
    }
    reader
        .bench()
        .findings()
        .note(
            "Given a monitored DataSetMessage, "
                + reader.reader().name()
                + " "
                + outcome
                + "."
                + beside);
  }
}
