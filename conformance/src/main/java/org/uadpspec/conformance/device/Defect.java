package org.uadpspec.conformance.device;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.uadpspec.conformance.profile.Spelling;
import org.uadpspec.spec.catalogue.Requirement;

/** Anything that can be wrong with the reference device. Each kind is caught by its own command. */
public interface Defect {
  /** The requirement that catches it. */
  Requirement requirement();

  String description();

  /** The command that catches it. */
  String command();

  static List<Defect> all() {
    return Stream.<Defect[]>of(Fault.values(), LoadFault.values(), Trap.values())
        .flatMap(Arrays::stream)
        .toList();
  }

  /** The defect with this name; the error suggests the nearest. */
  static Defect named(String name) {
    for (Defect defect : all()) {
      if (defect.toString().equalsIgnoreCase(name)) {
        return defect;
      }
    }
    String nearest = Spelling.nearest(name, all().stream().map(Defect::toString).toList());
    throw new IllegalArgumentException(
        "'" + name + "' is no fault of the device; did you mean '" + nearest + "'?");
  }
}
