package org.uadpspec.spec.monitoring.exploration;

import java.util.List;

/**
 * Devices that monitor each other. Each has one writer, which watches all its peers.
 *
 * @param operator whether methods and restarts may happen at any time, after all have started
 */
public record Network(String name, List<Member> members, int toleratedLosses, boolean operator) {

  /** A device. One that sends no data has a writer whose application is never ready. */
  public record Member(String name, List<Integer> peers, boolean sendsData) {}

  public static Network bothWays(int toleratedLosses, boolean operator) {
    return new Network(
        "1:1, data both ways",
        List.of(new Member("A", List.of(1), true), new Member("B", List.of(0), true)),
        toleratedLosses,
        operator);
  }

  public static Network oneWay(int toleratedLosses, boolean operator) {
    return new Network(
        "1:1, data from A to B",
        List.of(new Member("A", List.of(1), true), new Member("B", List.of(0), false)),
        toleratedLosses,
        operator);
  }

  public static Network oneToTwo(int toleratedLosses) {
    return new Network(
        "1:2, C sends states only",
        List.of(
            new Member("A", List.of(1, 2), true),
            new Member("B", List.of(0), true),
            new Member("C", List.of(0), false)),
        toleratedLosses,
        false);
  }
}
