package org.uadpspec.fuzz.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.catalogue.Requirement;

/**
 * Messages for one reader that go out with nothing between them.
 *
 * @param forbiddenBy if not null, they carry {@link Target#FORBIDDEN}, which this requirement tells
 *     the reader to ignore
 */
public record Input(List<Draft> drafts, @Nullable Requirement forbiddenBy) {
  public static Input of(List<Draft> drafts) {
    return new Input(drafts, null);
  }

  public static Input of(Draft... drafts) {
    return of(List.of(drafts));
  }

  public int reader() {
    return drafts.get(0).reader();
  }

  /** A hash of its content that is the same in every run. */
  public long fingerprint() {
    CRC32 sum = new CRC32();
    for (Draft draft : drafts) {
      sum.update(draft.clear().toArray());
      sum.update(draft.seal().name().getBytes(UTF_8));
      if (draft.damage() != null) {
        sum.update(draft.damage().fromEnd());
        sum.update(draft.damage().flip());
      }
    }
    // A CRC is linear, so related inputs would fall into related shards.
    return new SplittableRandom(sum.getValue()).nextLong() >>> 1;
  }
}
