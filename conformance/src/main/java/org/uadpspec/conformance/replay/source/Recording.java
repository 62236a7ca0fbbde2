package org.uadpspec.conformance.replay.source;

import java.nio.file.Path;
import org.uadpspec.conformance.profile.Profile;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.CaptureReader;
import org.uadpspec.wire.link.NetworkUrl;

/**
 * A capture, and what to take from it. It can be read any number of times.
 *
 * @param name what messages call it
 * @param profile the ports, layouts and keys of its traffic, as far as they are known
 */
public record Recording(Path file, String name, Profile profile, Filter filter, Form form) {
  /** What a cue holds. */
  public enum Form {
    /** Messages without the padding that Ethernet may have added. */
    UDP,
    /** Messages as they were captured. */
    ETHERNET,
    /** All frames as they were captured, UADP or not. */
    WHOLE_FRAMES;

    public static Form towards(NetworkUrl target) {
      return target instanceof NetworkUrl.Udp ? UDP : ETHERNET;
    }
  }

  /** All messages of a file, for a link to {@code target}. */
  public static Recording of(Path file, NetworkUrl target) {
    return new Recording(file, file.toString(), Profile.NONE, Filter.ALL, Form.towards(target));
  }

  /** Starts to read, and leaves out the frames before {@code firstFrame}. */
  public Reel open(long firstFrame) throws CaptureException {
    return new Reel(this, CaptureReader.open(file), firstFrame);
  }
}
