package org.uadpspec.conformance.run;

import static org.uadpspec.spec.catalogue.Requirement.DISC_CONFIG_ON_CHANGE;
import static org.uadpspec.spec.catalogue.Requirement.DISC_META_ON_CHANGE;
import static org.uadpspec.spec.catalogue.Requirement.DSM_SUBSTITUTE_VALUE;
import static org.uadpspec.spec.catalogue.Requirement.EVENT_BUFFERED;
import static org.uadpspec.spec.catalogue.Requirement.ID_RANGES;
import static org.uadpspec.spec.catalogue.Requirement.OFFSET_DISABLED_INVALID;
import static org.uadpspec.spec.catalogue.Requirement.PAYLOAD_SPLIT;
import static org.uadpspec.spec.catalogue.Requirement.UDP_GROUP_ADDRESS;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.cases.Cases;
import org.uadpspec.conformance.rules.Judge;
import org.uadpspec.conformance.verdict.Checks;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.conformance.verdict.Result;
import org.uadpspec.conformance.verdict.Selection;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;

/** Which requirements have a check, what each check needs, and why the others have none. */
public final class Coverage {
  private static final String RECONFIGURATION =
      "it takes a change of the device's configuration, which no message or witness can make";

  private static final Map<Requirement, String> UNOBSERVABLE =
      new EnumMap<>(
          Map.ofEntries(
              Map.entry(ID_RANGES, "the wire does not show who assigned an id"),
              Map.entry(
                  PAYLOAD_SPLIT, "neither UDP nor Ethernet can carry a payload that breaks it"),
              Map.entry(
                  DSM_SUBSTITUTE_VALUE,
                  "it takes a Bad source inside the device, which no message can cause"),
              Map.entry(EVENT_BUFFERED, "only the device knows which events it raised"),
              Map.entry(OFFSET_DISABLED_INVALID, RECONFIGURATION),
              Map.entry(DISC_META_ON_CHANGE, RECONFIGURATION),
              Map.entry(DISC_CONFIG_ON_CHANGE, RECONFIGURATION),
              Map.entry(UDP_GROUP_ADDRESS, RECONFIGURATION)));

  /** For each requirement that a passive rule judges, the profile keys that the rule needs. */
  private static final Map<Requirement, String> PASSIVE = new EnumMap<>(Requirement.class);

  static {
    for (Class<?> rule : Judge.RULES) {
      for (Checks checks : rule.getAnnotationsByType(Checks.class)) {
        for (Requirement requirement : checks.value()) {
          PASSIVE.put(requirement, checks.needs());
        }
      }
    }
  }

  private Coverage() {}

  /** Whether a rule judges it from traffic alone, in a capture as in a live run. */
  public static boolean hasRule(Requirement requirement) {
    return PASSIVE.containsKey(requirement);
  }

  /** Whether a case of a live test judges it. */
  public static boolean hasCase(Requirement requirement) {
    return Cases.ALL.stream().anyMatch(method -> method.requirement() == requirement);
  }

  /** The command that judges it, if that is neither check nor test. */
  public static @Nullable String ownCommand(Requirement requirement) {
    String id = requirement.id();
    return id.startsWith("load-") ? "netload" : id.startsWith("timing-") ? "timing" : null;
  }

  public static boolean isChecked(Requirement requirement) {
    return hasRule(requirement) || ownCommand(requirement) != null || hasCase(requirement);
  }

  /** Why nothing can judge it; null if something can. */
  public static @Nullable String whyUnobservable(Requirement requirement) {
    return UNOBSERVABLE.get(requirement);
  }

  /** The results of a run, with a reason for each requirement that it did not judge. */
  public static List<Result> results(Findings findings, Selection selection) {
    return Arrays.stream(Requirement.values())
        .map(
            r ->
                selection.includes(r)
                    ? findings.result(r, Coverage::whySkipped)
                    : new Result(r, Verdict.SKIP, 0, List.of(), Selection.NOT_SELECTED))
        .toList();
  }

  private static String whySkipped(Requirement requirement) {
    String command = ownCommand(requirement);
    if (command != null) {
      return "needs the " + command + " command";
    }
    String needs = PASSIVE.get(requirement);
    if (needs != null) {
      return needs.isEmpty()
          ? "no message exercised it"
          : "no message exercised it; it needs " + needs + " in the profile";
    }
    String unobservable = UNOBSERVABLE.get(requirement);
    return unobservable == null ? "needs a live test" : "cannot be observed: " + unobservable;
  }
}
