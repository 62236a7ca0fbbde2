package org.uadpspec.conformance.rules;

import static java.util.Objects.requireNonNullElse;
import static org.uadpspec.spec.catalogue.Requirement.ID_MATCHES_CONFIGURATION;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.traffic.DeviceTraffic;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.traffic.UadpFinder;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.spec.message.PublisherId;
import org.uadpspec.wire.framing.Datagram;

/** The road from datagrams to findings, the same for a capture and a live link. */
public final class Watch {
  private final Profile profile;
  private final Findings findings;
  private final Judge judge;
  private final DeviceTraffic device;
  private final UadpFinder finder;
  private final List<Consumer<Message>> listeners = new ArrayList<>();

  /** {@code listener} also gets each message of the device. */
  public Watch(Profile profile, Findings findings, Consumer<Message> listener) {
    this.profile = profile;
    this.findings = findings;
    judge = new Judge(profile, findings);
    device =
        new DeviceTraffic(
            profile,
            message -> {
              judge.accept(message);
              listener.accept(message);
              listeners.forEach(other -> other.accept(message));
            });
    finder =
        new UadpFinder(
            profile,
            message -> {
              judge.overhear(message);
              device.accept(message);
            });
    if (profile.standard() == null) {
      findings.note("No profile names an edition, so v1.05 is assumed.");
    }
  }

  public void accept(Datagram datagram) {
    finder.accept(datagram);
  }

  /** Has each message of the device told to one more listener. */
  public void addListener(Consumer<Message> listener) {
    listeners.add(listener);
  }

  public Judge judge() {
    return judge;
  }

  /** The first few other publishers that were heard. */
  public List<String> others() {
    return device.others();
  }

  /** Whether the device was heard, be it under the wrong type of id. */
  public boolean hasHeardDevice() {
    return judge.networkMessages() > 0 || device.lookalike() != null;
  }

  /**
   * Fails a device that was heard only under another type of PublisherId, or none. Beside the real
   * one, such messages are another publisher's.
   */
  public void judgeIdentity() {
    Message lookalike = device.lookalike();
    if (lookalike != null && judge.networkMessages() == 0) {
      ObservedMessage seen = new ObservedMessage(lookalike, profile, false, Standing.ALONE);
      PublisherId sent = lookalike.header().publisherId();
      findings.fail(
          ID_MATCHES_CONFIGURATION,
          () ->
              seen.at(
                  sent == null ? "UADPFlags" : "PublisherId",
                  "PublisherId " + profile.publisherId(),
                  requireNonNullElse(sent, "none")
                      + ", in all "
                      + device.lookalikes()
                      + " messages of its groups"));
    }
  }

  public Report.Counts counts(long frames) {
    return new Report.Counts(frames, judge.networkMessages(), judge.dataSetMessages());
  }
}
