package org.uadpspec.conformance.netload;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.netload.frames.Layers;
import org.uadpspec.conformance.netload.frames.PubSubMessages;
import org.uadpspec.conformance.netload.frames.Site;
import org.uadpspec.conformance.netload.frames.Traffic;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.framing.Address;

/**
 * One kind of load, as a class has it.
 *
 * @param traffic null if the scenario brings its own frames
 * @param frames each from its EtherType on
 * @param to where those frames go; null for the device
 * @param sizes of the frames, which take turns
 * @param directed false if the frames go to another station than the device
 * @param weight its part of the run's time, against that of the others
 */
public record Scenario(
    String name,
    @Nullable Traffic traffic,
    List<Bytes> frames,
    Address.@Nullable Mac to,
    Rate rate,
    List<Integer> sizes,
    boolean directed,
    int weight) {

  Scenario undirected() {
    return new Scenario(name + "-undirected", traffic, frames, to, rate, sizes, false, weight);
  }

  Scenario at(Rate other) {
    return new Scenario(name, traffic, frames, to, other, sizes, directed, weight);
  }

  boolean isPubSub() {
    return traffic != null && traffic.isPubSub();
  }

  /** The ring of its packets, with the sizes in turn. */
  List<byte[]> packets(Site site, PubSubMessages uadp) {
    List<byte[]> ring = new ArrayList<>();
    if (traffic == null) {
      frames.forEach(frame -> ring.add(Layers.custom(site, to, frame.toArray())));
    } else {
      List<List<byte[]>> bySize =
          sizes.stream().map(size -> traffic.packets(site, uadp, size)).toList();
      for (int i = 0; i < bySize.get(0).size(); i++) {
        for (List<byte[]> packets : bySize) {
          ring.add(packets.get(i));
        }
      }
    }
    return rate instanceof Rate.Spaced spaced && spaced.frames() > 0
        ? IntStream.range(0, spaced.frames()).mapToObj(i -> ring.get(i % ring.size())).toList()
        : ring;
  }
}
