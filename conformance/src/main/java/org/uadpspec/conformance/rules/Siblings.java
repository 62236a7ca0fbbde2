package org.uadpspec.conformance.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;

/** What the streams of one publisher have in common, wherever they go. */
final class Siblings {
  /** The first nonces are those that a restart would use again. */
  private static final int NONCES_KEPT = 64;

  /** The room for nonces that all publishers of a run share. */
  static final class Budget {
    private int left = 160_000;
  }

  private record Nonce(long token, Bytes bytes) {}

  private record Owner(int groupKey, WriterStream stream) {}

  private final Map<Nonce, Integer> nonces = new HashMap<>(0);
  private final Map<Integer, Owner> writers = new HashMap<>(2);
  private final Set<Integer> groups = new HashSet<>(2);
  private final Budget budget;
  private @Nullable Nonce latest;
  private int latestContent;

  Siblings(Budget budget) {
    this.budget = budget;
  }

  void release() {
    budget.left += nonces.size();
  }

  void addGroup(int groupKey) {
    groups.add(groupKey);
  }

  /** How many groups, and kinds of discovery message, the publisher has shown. */
  int groups() {
    return groups.size();
  }

  /** Whether another message had this nonce under this token. */
  boolean reusesNonce(SecurityHeader security, byte[] message) {
    Nonce nonce = new Nonce(security.tokenId(), security.nonce());
    int content = Arrays.hashCode(message);
    Integer earlier = nonce.equals(latest) ? Integer.valueOf(latestContent) : nonces.get(nonce);
    boolean room = nonces.size() < NONCES_KEPT && (budget.left > 0 || nonces.isEmpty());
    if (room && nonces.put(nonce, content) == null) {
      budget.left--;
    }
    latest = nonce;
    latestContent = content;
    return earlier != null && earlier != content;
  }

  void removeWriter(int dataSetWriterId, int groupKey, WriterStream stream) {
    writers.remove(dataSetWriterId, new Owner(groupKey, stream));
  }

  /** Notes a writer's first message in a group, and tells another group's writer of that id. */
  void addWriter(int dataSetWriterId, int groupKey, WriterStream stream) {
    Owner before = writers.put(dataSetWriterId, new Owner(groupKey, stream));
    if (before != null && before.groupKey() != groupKey) {
      before.stream().displace();
    }
  }
}
