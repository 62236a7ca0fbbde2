package org.uadpspec.conformance.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.message.SecurityHeader;
import org.uadpspec.spec.value.Bytes;

/** What the streams of one publisher have in common. */
final class Siblings {
  /** The first nonces are those that a restart would use again. */
  private static final int NONCES_KEPT = 64;

  private record Nonce(long token, Bytes bytes) {}

  private final Map<Nonce, Integer> nonces = new HashMap<>(0);
  private final Map<Integer, WriterStream> writers = new HashMap<>(2);
  private @Nullable Nonce latest;
  private int latestContent;
  private int streams;

  void addStream() {
    streams++;
  }

  /** How many groups, and kinds of discovery message, the publisher has shown. */
  int streams() {
    return streams;
  }

  /** Whether another message had this nonce under this token. */
  boolean reusesNonce(SecurityHeader security, byte[] message) {
    Nonce nonce = new Nonce(security.tokenId(), security.nonce());
    int content = Arrays.hashCode(message);
    Integer earlier = nonce.equals(latest) ? Integer.valueOf(latestContent) : nonces.get(nonce);
    if (nonces.size() < NONCES_KEPT) {
      nonces.put(nonce, content);
    }
    latest = nonce;
    latestContent = content;
    return earlier != null && earlier != content;
  }

  /** Notes a writer's first message in some group, and gives the stream that had its id before. */
  @Nullable WriterStream register(int dataSetWriterId, WriterStream stream) {
    return writers.put(dataSetWriterId, stream);
  }
}
