package org.uadpspec.conformance.replay.debugger;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.replay.fields.Condition;
import org.uadpspec.conformance.replay.fields.Fields;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.spec.catalogue.Requirement;

/** Where a run stops. */
final class Breakpoints {
  private static final int MOST = 256;

  private sealed interface Breakpoint {}

  private record AtFrame(long frame) implements Breakpoint {
    @Override
    public String toString() {
      return "frame " + frame;
    }
  }

  private record When(Condition condition) implements Breakpoint {
    @Override
    public String toString() {
      return condition.toString();
    }
  }

  private record OnFinding(String pattern, Selection rules) implements Breakpoint {
    @Override
    public String toString() {
      return pattern.equals("*") ? "any finding" : "a finding of " + pattern;
    }
  }

  private final NavigableMap<Long, Breakpoint> all = new TreeMap<>();
  private long latest;

  String addFrame(long frame) {
    return add(new AtFrame(frame));
  }

  String addCondition(Condition condition) {
    return add(new When(condition));
  }

  String addFinding(String pattern) {
    return add(new OnFinding(pattern, Selection.of(List.of(pattern), List.of())));
  }

  private String add(Breakpoint breakpoint) {
    if (all.size() == MOST) {
      throw new IllegalArgumentException("there are " + MOST + " breakpoints; delete some first");
    }
    all.put(++latest, breakpoint);
    return name(latest);
  }

  private String name(long number) {
    return "breakpoint " + number + ": " + all.get(number);
  }

  List<String> list() {
    return all.isEmpty()
        ? List.of("no breakpoints")
        : all.keySet().stream().map(this::name).toList();
  }

  void delete(long number) {
    if (all.remove(number) == null) {
      throw new IllegalArgumentException("there is no breakpoint " + number);
    }
  }

  void clear() {
    all.clear();
  }

  /** The first breakpoint on a frame after {@code passed} and up to {@code reached}, or null. */
  @Nullable String between(long passed, long reached) {
    return first(
        point -> point instanceof AtFrame at && at.frame() > passed && at.frame() <= reached);
  }

  /** The first condition that holds. The fields are asked for only if there is a condition. */
  @Nullable String holding(Supplier<Fields> message) {
    if (first(point -> point instanceof When) == null) {
      return null;
    }
    Fields fields = message.get();
    return first(point -> point instanceof When when && when.condition().holds(fields));
  }

  @Nullable String on(Requirement requirement) {
    return first(
        point -> point instanceof OnFinding finding && finding.rules().includes(requirement));
  }

  private @Nullable String first(Predicate<Breakpoint> test) {
    for (Map.Entry<Long, Breakpoint> entry : all.entrySet()) {
      if (test.test(entry.getValue())) {
        return name(entry.getKey());
      }
    }
    return null;
  }
}
