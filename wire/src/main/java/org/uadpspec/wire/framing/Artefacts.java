package org.uadpspec.wire.framing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.uadpspec.wire.capture.Frame;

/** Counts the oddities of a capture, and words a note for each kind. */
final class Artefacts {
  enum Kind {
    UNKNOWN_LINK("frames of a link type that is not read were passed over"),
    HEADERS_CUT("frames that the snap length cut within their headers were passed over"),
    BAD_LENGTH("packets whose IP or UDP length is impossible were passed over"),
    INCOMPLETE("IP datagrams with a fragment missing from the capture were passed over"),
    PAYLOAD_CUT("datagrams are cut short by the snap length"),
    CHECKSUM_UNFINISHED("UDP checksums are unfinished, as is usual in a capture on the sender"),
    CHECKSUM_WRONG("UDP checksums are wrong, which checksum offload can cause");

    private final String text;

    Kind(String text) {
      this.text = text;
    }
  }

  private static final class Tally {
    long count;
    long firstFrame = Long.MAX_VALUE;
  }

  private static final int MAX_LINK_TYPES = 8;

  private final Map<Kind, Tally> tallies = new EnumMap<>(Kind.class);
  private final SortedSet<Integer> linkTypes = new TreeSet<>();

  void count(Kind kind, long frame) {
    add(kind, 1, frame);
  }

  private void add(Kind kind, long count, long frame) {
    Tally tally = tallies.computeIfAbsent(kind, unused -> new Tally());
    tally.count += count;
    tally.firstFrame = Math.min(tally.firstFrame, frame);
  }

  /** Whether a frame's headers are there up to {@code end}. Counts it if they were cut off. */
  boolean holds(Frame frame, int end) {
    if (frame.data().length >= end) {
      return true;
    }
    if (frame.originalLength() >= end) {
      count(Kind.HEADERS_CUT, frame.number());
    }
    return false;
  }

  void unknownLink(int linkType, long frame) {
    count(Kind.UNKNOWN_LINK, frame);
    if (linkTypes.size() < MAX_LINK_TYPES) {
      linkTypes.add(linkType);
    }
  }

  Artefacts copy() {
    Artefacts copy = new Artefacts();
    tallies.forEach((kind, tally) -> copy.add(kind, tally.count, tally.firstFrame));
    copy.linkTypes.addAll(linkTypes);
    return copy;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    tallies.forEach(
        (kind, tally) -> {
          String where = tally.count == 1 ? "frame " : tally.count + " times, first in frame ";
          String types = kind == Kind.UNKNOWN_LINK ? "link type " + linkTypeList() + "; " : "";
          notes.add(kind.text + " (" + types + where + tally.firstFrame + ")");
        });
    return notes;
  }

  private String linkTypeList() {
    return String.join(", ", linkTypes.stream().map(String::valueOf).toList());
  }
}
