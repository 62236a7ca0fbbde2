package org.uadpspec.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractThrowableAssert;
import org.opentest4j.TestAbortedException;

/** What JUnit would make of a run's dynamic tests, by id. */
final class Outcomes {
  private final Map<String, Throwable> thrown = new LinkedHashMap<>();

  Outcomes(Conformance run) {
    run.tests()
        .forEach(
            test ->
                thrown.put(
                    test.getDisplayName().split(":", 2)[0],
                    catchThrowable(test.getExecutable()::execute)));
  }

  List<String> all() {
    return List.copyOf(thrown.keySet());
  }

  List<String> succeeded() {
    return all().stream().filter(id -> thrown.get(id) == null).toList();
  }

  List<String> failed() {
    return all().stream()
        .filter(id -> thrown.get(id) != null && !(thrown.get(id) instanceof TestAbortedException))
        .toList();
  }

  AbstractThrowableAssert<?, Throwable> fails(String id) {
    return assertThat(thrown.get(id)).as(id).isInstanceOf(AssertionError.class);
  }

  AbstractThrowableAssert<?, Throwable> aborts(String id) {
    return assertThat(thrown.get(id)).as(id).isInstanceOf(TestAbortedException.class);
  }
}
