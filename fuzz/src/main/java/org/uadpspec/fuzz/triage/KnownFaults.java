package org.uadpspec.fuzz.triage;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.uadpspec.fuzz.input.Input;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.input.Traits;
import org.uadpspec.fuzz.session.Symptom;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * The faults found so far, and what their inputs have in common, so that the campaign steers round
 * them. At first only inputs very like the culprit are avoided; each further hit widens that to
 * what the two share, unless the device has survived such an input.
 */
public final class KnownFaults {
  private static final int MOST_SURVIVORS = 40_000;

  /** After this many hits a fault's inputs are avoided even at the price of harmless ones. */
  private static final int PATIENCE = 3;

  /** The inputs that have all these traits, and fail to parse at this field if one is named. */
  private record Family(BitSet traits, String brokenField) {
    Family commonWith(Family other) {
      BitSet common = (BitSet) traits.clone();
      common.and(other.traits);
      return new Family(
          common, brokenField.equals(other.brokenField) ? brokenField : sameName(other));
    }

    /** The last name of the field, if the other fails at one of that name in another value. */
    private String sameName(Family other) {
      String name = brokenField.substring(Math.max(0, brokenField.lastIndexOf('.')));
      boolean inValues =
          Stream.of(this, other)
              .allMatch(f -> f.brokenField.startsWith("FIELDS ") || f.brokenField.startsWith("."));
      return inValues && other.brokenField.endsWith(name) ? name : "";
    }
  }

  private static final class Fault {
    final Symptom symptom;
    final List<Family> families = new ArrayList<>();
    int hits = 1;

    Fault(Symptom symptom) {
      this.symptom = symptom;
    }
  }

  private final List<Target> targets;
  private final BitSet deterrents;
  private final List<Fault> faults = new ArrayList<>();
  private final List<Family> avoided = new ArrayList<>();
  private final Set<Long> culprits = new HashSet<>();
  private final Set<Requirement> disregarded = EnumSet.noneOf(Requirement.class);
  private final Set<BitSet> survivors = new HashSet<>();

  public KnownFaults(List<Target> targets) {
    this.targets = targets;
    this.deterrents = Traits.deterrents(targets.get(0));
  }

  /** Whether an input would only hit a known fault again. */
  public boolean avoids(Input input, List<Numbered> messages, BitSet traits) {
    if (input.forbiddenBy() != null) {
      return disregarded.contains(input.forbiddenBy()) || culprits.contains(input.fingerprint());
    }
    String broken = null;
    for (Family family : avoided) {
      if (Traits.includes(traits, family.traits())) {
        broken = broken == null && !family.brokenField().isEmpty() ? brokenField(messages) : broken;
        if (family.brokenField().isEmpty()
            || requireNonNull(broken).endsWith(family.brokenField())) {
          return true;
        }
      }
    }
    return !culprits.isEmpty() && culprits.contains(input.fingerprint());
  }

  /** The device has been well after an input with these traits. */
  public void survived(BitSet traits) {
    if (survivors.size() < MOST_SURVIVORS) {
      survivors.add(traits);
    }
  }

  /** Avoids this very input. */
  void avoid(Input input) {
    culprits.add(input.fingerprint());
  }

  boolean isCertainlyKnown(Symptom symptom) {
    return faults.stream().anyMatch(fault -> fault.symptom.isSameFault(symptom));
  }

  /** If these inputs have hit a known fault, learns from them and says so. */
  boolean recognise(Symptom symptom, List<Input> inputs) {
    Family family = familyOf(inputs);
    inputs.forEach(this::avoid);
    for (Fault fault : faults) {
      Family common =
          fault.families.stream()
              .filter(any -> fault.symptom.resembles(symptom))
              .map(family::commonWith)
              .filter(this::isHarmful)
              .findFirst()
              .orElse(null);
      if (common != null || fault.symptom.isSameFault(symptom)) {
        fault.hits++;
        learn(fault, requireNonNullElse(common, family));
        if (inputs.size() > 1 && fault.hits >= PATIENCE) {
          // Inputs are screened one by one, so a fault that takes several must lose one of them.
          inputs.stream()
              .map(input -> familyOf(List.of(input)))
              .max(Comparator.comparingInt(f -> f.traits().cardinality()))
              .ifPresent(oddest -> learn(fault, oddest));
        }
        return true;
      }
    }
    return false;
  }

  /** What the inputs have in common before and after shrinking is what matters in them. */
  void add(Symptom symptom, List<Input> inputs, List<Input> shrunk) {
    Fault fault = new Fault(symptom);
    faults.add(fault);
    if (symptom.kind() == Symptom.Kind.TAKEN) {
      disregarded.add(symptom.requirement());
    } else {
      Family common = familyOf(inputs).commonWith(familyOf(shrunk));
      learn(fault, isHarmful(common) ? common : familyOf(inputs));
    }
  }

  private void learn(Fault fault, Family family) {
    fault.families.add(family);
    if (!family.traits().isEmpty() && (fault.hits >= PATIENCE || isHarmful(family))) {
      avoided.add(family);
    }
  }

  /** Whether the device has survived no input of the family that it had no other reason to drop. */
  private boolean isHarmful(Family family) {
    BitSet excuses = (BitSet) deterrents.clone();
    excuses.andNot(family.traits());
    return !family.traits().isEmpty()
        && (!family.brokenField().isEmpty()
            || survivors.stream()
                .noneMatch(
                    survivor ->
                        Traits.includes(survivor, family.traits())
                            && !survivor.intersects(excuses)));
  }

  private Family familyOf(List<Input> inputs) {
    Input all = Input.of(inputs.stream().flatMap(input -> input.drafts().stream()).toList());
    Target target = targets.get(all.reader());
    return new Family(Traits.odd(target, all), brokenField(Numbered.all(target, all, 0)));
  }

  private static String brokenField(List<Numbered> messages) {
    return messages.stream()
        .filter(message -> message.decoded().error() != null)
        .findFirst()
        .map(Numbered::brokenField)
        .orElse("");
  }
}
