package org.uadpspec.conformance.profile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.catalogue.Edition;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;
import org.uadpspec.spec.message.PublisherId;

/**
 * One device.
 *
 * @param standard null if the profile does not say
 * @param publisher null if the profile does not describe one
 * @param answersProbes whether the publisher claims discovery
 */
public record Profile(
    String name,
    @Nullable Edition standard,
    Transport transport,
    @Nullable Publisher publisher,
    boolean answersProbes,
    List<DataSetReader> readers,
    Monitoring monitoring,
    Control control,
    Timing timing,
    NetloadSettings netload) {

  /** Claims nothing, so all traffic is judged by what it shows itself. */
  public static final Profile NONE =
      new Profile(
          "",
          null,
          Transport.NONE,
          null,
          false,
          List.of(),
          Monitoring.NONE,
          Control.NONE,
          Timing.DEFAULT,
          NetloadSettings.DEFAULT);

  public Edition edition() {
    return standard == null ? Edition.V1_05 : standard;
  }

  public List<WriterGroup> writerGroups() {
    return publisher == null ? List.of() : publisher.writerGroups();
  }

  public @Nullable PublisherId publisherId() {
    return publisher == null ? null : publisher.publisherId();
  }

  /** The group of the device's writer with this id. */
  public @Nullable WriterGroup groupOfWriter(int dataSetWriterId) {
    return writerGroups().stream()
        .filter(group -> group.writer(dataSetWriterId) != null)
        .findFirst()
        .orElse(null);
  }

  /** The device's writer with this id. */
  public @Nullable DataSetWriter writer(int dataSetWriterId) {
    WriterGroup group = groupOfWriter(dataSetWriterId);
    return group == null ? null : group.writer(dataSetWriterId);
  }

  /** Decodes what the device sends and what it is sent. */
  public Decoder decoder() {
    List<Publisher> publishers = new ArrayList<>();
    if (publisher != null) {
      publishers.add(publisher);
    }
    publishers.addAll(DataSetReader.sources(readers));
    return new Decoder(publishers);
  }

  public Profile withTiming(Timing changed) {
    return new Profile(
        name,
        standard,
        transport,
        publisher,
        answersProbes,
        readers,
        monitoring,
        control,
        changed,
        netload);
  }

  public Profile withTransport(Transport changed) {
    return new Profile(
        name,
        standard,
        changed,
        publisher,
        answersProbes,
        readers,
        monitoring,
        control,
        timing,
        netload);
  }
}
