package org.uadpspec.conformance.rules;

import static org.uadpspec.spec.catalogue.Requirement.ACTION_ECHO;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Evidence;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.spec.message.DataSetMessage;
import org.uadpspec.spec.message.DataSetMessageType;
import org.uadpspec.spec.message.PublisherId;

/** A response repeats the RequestId, under the PublisherId that the request named. */
@Checks({ACTION_ECHO})
final class ActionResponses implements Rule<ObservedDataSet> {
  private static final int REMEMBERED = 1024;

  private record Request(@Nullable PublisherId responder, int targetId, int requestId) {}

  private final Set<Request> requests = new LinkedHashSet<>();
  private boolean anyAnswered;

  @Override
  public void check(ObservedDataSet seen, Findings findings) {
    if (!(seen.message().body() instanceof DataSetMessage.Action action)
        || !KeptIds.admit(seen.carrier().header().publisherId(), seen.carrier(), findings)) {
      return;
    }
    Request request =
        new Request(seen.carrier().header().publisherId(), action.targetId(), action.requestId());
    if (seen.type() == DataSetMessageType.ACTION_REQUEST) {
      requests.add(request);
      if (requests.size() > REMEMBERED) {
        requests.remove(requests.iterator().next());
      }
    } else if (requests.contains(request)) {
      anyAnswered = true;
      findings.pass(ACTION_ECHO);
    } else if (!requests.isEmpty()) {
      Supplier<Evidence> evidence =
          () ->
              seen.at(
                  "RequestId",
                  "the RequestId and PublisherId of a request",
                  "RequestId " + action.requestId() + ", which no request had");
      if (anyAnswered) {
        findings.warn(
            ACTION_ECHO, () -> evidence.get().advising("The capture may have missed the request"));
      } else {
        findings.suspect(ACTION_ECHO, evidence);
      }
    }
  }
}
