package org.uadpspec.conformance.opcua.client;

import java.util.List;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * All that the client looks up when a session begins.
 *
 * @param parts null if the profile has nothing of the extension
 * @param stateNodes the extension's state variables; none unless all can be read
 */
record Survey(
    Switches switches,
    WitnessNodes witnessed,
    @Nullable MonitoredParts parts,
    List<NodeId> stateNodes,
    List<Flaw> flaws) {

  static Survey of(Profile profile, Session session) throws ServerTrouble, InterruptedException {
    boolean monitored = !profile.monitoring().isEmpty();
    boolean showsStates =
        profile.readers().stream()
            .map(reader -> reader.witnesses().opcua())
            .anyMatch(witness -> witness != null && witness.state() != null);
    // A server that only holds variables is not asked for more.
    if (!monitored && !showsStates) {
      Switches none = new Switches();
      return new Survey(none, new WitnessNodes(profile, session, none), null, List.of(), List.of());
    }
    Browser browser = new Browser(session);
    Components components = new Components(browser);
    Switches switches = new Switches(profile, browser, components);
    WitnessNodes witnessed = new WitnessNodes(profile, session, switches);
    if (!monitored) {
      return new Survey(switches, witnessed, null, List.of(), List.of());
    }
    MonitoredParts parts = new MonitoredParts(profile, browser, components);
    List<Flaw> flaws = ModelAudit.of(parts, browser);
    boolean readable =
        flaws.stream().noneMatch(flaw -> flaw.requirement() == Requirement.MON_MODEL_STATES);
    return new Survey(switches, witnessed, parts, readable ? parts.stateNodes() : List.of(), flaws);
  }
}
