package org.uadpspec.spec.monitoring.specification;

import static java.util.stream.Collectors.joining;
import static org.uadpspec.spec.monitoring.specification.Markdown.code;
import static org.uadpspec.spec.monitoring.specification.Markdown.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.uadpspec.spec.monitoring.exploration.Explorer;
import org.uadpspec.spec.monitoring.exploration.Finding;
import org.uadpspec.spec.monitoring.exploration.Network;
import org.uadpspec.spec.monitoring.exploration.Node.Slip;
import org.uadpspec.spec.monitoring.exploration.Property;
import org.uadpspec.spec.monitoring.exploration.Property.Cut;
import org.uadpspec.spec.monitoring.exploration.Property.Never;
import org.uadpspec.spec.monitoring.table.Tables;

/** The parts of the specification that an exploration computes. */
final class ExplorationSections {
  private static final Cut BOTH_WAYS = new Cut(0, 1, true);
  private static final Cut A_TO_B = new Cut(0, 1, false);
  private static final Cut B_TO_A = new Cut(1, 0, false);

  private final Explorer bothWays = explore(Network.bothWays(1, true));
  private final Explorer oneWay = explore(Network.oneWay(1, true));
  private final Explorer oneToTwo = explore(Network.oneToTwo(1));

  Map<String, String> all() {
    return Map.of(
        "properties", properties(),
        "detection", detection(),
        "bounds", bounds(),
        "trace-deadlock", trace(bothWays, Property.startsUp(bothWays.network())),
        "trace-data-goes-on", trace(bothWays, Property.dataStops(bothWays.network(), BOTH_WAYS)),
        "trace-dead-start", trace(bothWays, new Never(Slip.PRODUCED_ON_DEAD_LINK)),
        "trace-unnoticed", trace(oneWay, Property.notices(oneWay.network(), B_TO_A, 1)),
        "trace-losses-add-up", trace(bothWays, new Never(Slip.FAILED_WITHIN_TOLERANCE)));
  }

  private String properties() {
    return table(
        List.of("", bothWays.network().name(), oneWay.network().name(), oneToTwo.network().name()),
        List.of(
            row("States reached", each -> String.format(Locale.ROOT, "%,d", each.states())),
            row(
                "No writer produces before every peer has reported ReceivingAndReady",
                each -> verdict(each.check(new Never(Slip.PRODUCED_UNTOLD)))),
            row(
                "Error is left only by a reset or a restart",
                each -> verdict(each.check(new Never(Slip.LEFT_ERROR)))),
            row(
                "Once all are ready and nothing is lost, all produce or an Error shows",
                each -> verdict(each.check(Property.startsUp(each.network())))),
            row(
                "No writer starts while one of its device's readers is in Error",
                each -> inPairs(each, Slip.PRODUCED_ON_DEAD_LINK)),
            row(
                "No reader fails unless too many cycles in a row were lost",
                each -> inPairs(each, Slip.FAILED_WITHIN_TOLERANCE))));
  }

  private List<String> row(String title, Function<Explorer, String> cell) {
    return List.of(title, cell.apply(bothWays), cell.apply(oneWay), cell.apply(oneToTwo));
  }

  private static String inPairs(Explorer explorer, Slip slip) {
    return explorer.network().operator()
        ? verdict(explorer.check(new Never(slip)))
        : "not explored";
  }

  private String detection() {
    List<List<String>> rows = new ArrayList<>();
    for (Explorer explorer : List.of(bothWays, oneWay, oneToTwo)) {
      Network network = explorer.network();
      for (int peer = 1; peer < network.members().size(); peer++) {
        String name = network.members().get(peer).name();
        for (Cut cut :
            List.of(new Cut(0, peer, true), new Cut(0, peer, false), new Cut(peer, 0, false))) {
          rows.add(
              List.of(
                  network.name(),
                  cut.bothWays()
                      ? "A and " + name + ", both ways"
                      : cut.from() == 0 ? "A to " + name : name + " to A",
                  verdict(explorer.check(Property.notices(network, cut, 0))),
                  verdict(explorer.check(Property.notices(network, cut, peer))),
                  verdict(explorer.check(Property.dataStops(network, cut)))));
        }
      }
    }
    return table(
        List.of("Network", "Dead link", "A notices", "The peer notices", "Both stop their data"),
        rows);
  }

  private static String bounds() {
    List<List<String>> rows = new ArrayList<>();
    for (int tolerated = 0; tolerated <= 4; tolerated++) {
      Network network = Network.bothWays(tolerated, false);
      Explorer explorer = explore(network);
      rows.add(
          List.of(
              "" + tolerated,
              verdict(explorer.check(Property.notices(network, A_TO_B, 1))),
              verdict(explorer.check(Property.notices(network, A_TO_B, 0)))));
    }
    return table(List.of("toleratedLosses", "The receiver notices", "The sender notices"), rows);
  }

  private static String verdict(Finding finding) {
    String holds = finding.bound().isPresent() ? finding.bound().getAsInt() + " cycles" : "holds";
    if (finding.alwaysHolds()) {
      return holds;
    }
    return finding.failsWhen().stream()
        .map(options -> options.stream().map(option -> code(option.id())).collect(joining(" + ")))
        .collect(joining(" or ", "**fails** with ", "; else " + holds));
  }

  private static String trace(Explorer explorer, Property property) {
    List<String> header = new ArrayList<>(List.of("Step"));
    explorer.network().members().forEach(member -> header.add(member.name() + ": writer / reader"));
    List<List<String>> rows = new ArrayList<>();
    for (Finding.Line line : explorer.check(property).trace()) {
      List<String> row = new ArrayList<>(List.of(line.step()));
      line.devices().forEach(device -> row.add(device.describe()));
      rows.add(row);
    }
    return table(header, rows);
  }

  private static Explorer explore(Network network) {
    return new Explorer(Tables.SPECIFIED, network);
  }
}
