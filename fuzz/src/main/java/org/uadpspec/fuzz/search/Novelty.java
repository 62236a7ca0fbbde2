package org.uadpspec.fuzz.search;

import java.net.InetAddress;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.conformance.rules.Judge;
import org.uadpspec.conformance.traffic.Message;
import org.uadpspec.conformance.verdict.Findings;
import org.uadpspec.fuzz.input.Numbered;
import org.uadpspec.fuzz.input.Target;
import org.uadpspec.fuzz.input.Traits;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.catalogue.Requirement;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Datagram;

/** Tells whether an input takes a path through the parser, or breaks rules, as none before it. */
final class Novelty {
  private static final int MOST_PATHS = 1 << 16;
  private static final int MOST_BREACHES = 1 << 14;

  /** Of the inputs that only combine known traits anew, the rules see one in this many. */
  private static final int JUDGED = 8;

  private static final Address NOWHERE = new Address.Udp(InetAddress.getLoopbackAddress(), 1);

  private final BitSet traits = new BitSet();
  private final Set<Integer> paths = new HashSet<>();
  private final Set<Set<Requirement>> breaches = new HashSet<>();
  private final Set<Requirement> broken = EnumSet.noneOf(Requirement.class);
  private final Judge judge;

  Novelty(Edition edition) {
    Findings findings = new Findings(edition);
    findings.listen((requirement, verdict, evidence) -> broken.add(requirement));
    judge = new Judge(Profile.NONE, findings);
  }

  boolean isNew(List<Numbered> messages, BitSet path) {
    if (paths.size() == MOST_PATHS) {
      paths.clear();
    }
    if (!paths.add(path.hashCode())) {
      return false;
    }
    boolean newTrait = !Traits.includes(traits, path);
    traits.or(path);
    return newTrait
        || (paths.size() % JUDGED == 0 && breaksRulesAnew(messages.get(messages.size() - 1)));
  }

  private boolean breaksRulesAnew(Numbered message) {
    broken.clear();
    Datagram datagram =
        Datagram.of(Target.TIME, NOWHERE, NOWHERE, message.text().bytes().toArray());
    judge.accept(new Message(datagram, message.decoded()));
    judge.interrupt();
    return breaches.size() < MOST_BREACHES && breaches.add(Set.copyOf(broken));
  }
}
