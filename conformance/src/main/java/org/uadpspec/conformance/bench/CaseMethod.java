package org.uadpspec.conformance.bench;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.uadpspec.spec.catalogue.Requirement;

/** One method that is marked as a {@link Case}. */
public record CaseMethod(Case mark, Method method) implements Script {

  @Override
  public Requirement requirement() {
    return mark.value();
  }

  private int turn() {
    return mark.early() ? 0 : mark.risky() ? 2 : 1;
  }

  /** The cases of these classes, in the order in which they run. */
  public static List<CaseMethod> in(List<Class<?>> classes) {
    List<CaseMethod> cases = new ArrayList<>();
    for (Class<?> type : classes) {
      for (Method method : type.getDeclaredMethods()) {
        Case mark = method.getAnnotation(Case.class);
        if (mark != null) {
          method.setAccessible(true);
          cases.add(new CaseMethod(mark, method));
        }
      }
    }
    cases.sort(
        Comparator.comparingInt(CaseMethod::turn)
            .thenComparing(CaseMethod::requirement)
            .thenComparing(CaseMethod::name));
    return List.copyOf(cases);
  }

  /** The id of its requirement and, in words, the name of its method. */
  @Override
  public String name() {
    return requirement().id()
        + " ("
        + method.getName().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT)
        + ")";
  }

  @Override
  public boolean byState() {
    return mark.byState();
  }

  @Override
  public boolean isPerReader() {
    return method.getParameterTypes()[0] == Subscriber.class;
  }

  @Override
  public void run(Object target) {
    try {
      method.invoke(null, target);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError(name(), e);
    }
  }
}
