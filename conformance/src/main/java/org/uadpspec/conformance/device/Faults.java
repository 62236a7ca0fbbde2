package org.uadpspec.conformance.device;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.opcua.server.ServerFault;
import org.uadpspec.conformance.profile.Spelling;
import org.uadpspec.conformance.publishing.Sealing;
import org.uadpspec.spec.monitoring.table.Choices;
import org.uadpspec.spec.monitoring.table.Mutation;
import org.uadpspec.spec.monitoring.table.Option;
import org.uadpspec.spec.monitoring.table.Tables;
import org.uadpspec.wire.framing.Vlan;
import org.uadpspec.wire.link.NetworkUrl;

/** The faults that one device has been given. */
public final class Faults {

  private final Set<Defect> chosen = new HashSet<>();

  private Tables tables = Tables.SPECIFIED;
  private Choices choices = Choices.REFERENCE;

  private Faults() {}

  public static Faults of(Collection<? extends Defect> faults) {
    Faults set = new Faults();
    set.chosen.addAll(faults);
    return set;
  }

  /** Takes this legal mix of the extension's open points. */
  public Faults choosing(Choices mix) {
    choices = mix;
    return this;
  }

  /**
   * Spoils one row of the extension's tables, and takes the open points so that the row is used.
   */
  public Faults mutated(Mutation mutation) {
    tables = mutation.tables();
    return choosing(mutation.choices());
  }

  /** The same by name; the error for an unknown one suggests the nearest. */
  public Faults modelled(@Nullable String mutation, List<String> options) {
    if (mutation != null) {
      mutated(named(mutation, Mutation.all(), Mutation::id));
    }
    options.forEach(
        name -> choosing(choices.with(named(name, List.of(Option.values()), Option::id))));
    return this;
  }

  private static <T> T named(String name, List<T> all, Function<T, String> id) {
    return all.stream()
        .filter(each -> id.apply(each).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + name
                        + "' is not known; did you mean '"
                        + Spelling.nearest(name, all.stream().map(id).toList())
                        + "'?"));
  }

  Tables tables() {
    return tables;
  }

  Choices choices() {
    return choices;
  }

  boolean hasTraps() {
    return chosen.stream().anyMatch(Trap.class::isInstance);
  }

  boolean has(Defect fault) {
    return chosen.contains(fault);
  }

  boolean isEmpty() {
    return chosen.isEmpty();
  }

  Set<ServerFault> ofServer() {
    return Arrays.stream(Fault.values())
        .filter(this::has)
        .filter(Fault::isOfServer)
        .map(fault -> ServerFault.valueOf(fault.name()))
        .collect(Collectors.toSet());
  }

  Sealing sealing() {
    if (has(Fault.COUNTER_FROM_ZERO)) {
      return Sealing.COUNTER_FROM_ZERO;
    }
    if (has(Fault.SHORT_SIGNING_KEY)) {
      return Sealing.SHORT_SIGNING_KEY;
    }
    return has(Fault.PARTLY_ENCRYPTED) ? Sealing.PARTLY_ENCRYPTED : Sealing.STANDARD;
  }

  /** Where a device with these faults sends when its profile says {@code url}. */
  public @Nullable NetworkUrl destination(@Nullable NetworkUrl url) {
    if (has(Fault.VLAN_BITS_MISPLACED)
        && url instanceof NetworkUrl.Ethernet ethernet
        && ethernet.vlan() != null) {
      int tag = ethernet.vlan().id() << 4 | ethernet.vlan().priority();
      return new NetworkUrl.Ethernet(
          ethernet.mac(), new Vlan(Math.min(tag & 0xfff, 4094), tag >> 13));
    }
    return url;
  }
}
