package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uadpspec.spec.configuration.DataSetWriter;
import org.uadpspec.spec.configuration.Publisher;
import org.uadpspec.spec.configuration.WriterGroup;

/** Reads the {@code monitored} keys, which name readers and so wait until those are read. */
final class MonitoringKeys {
  private final Map<Integer, Entry> monitored = new HashMap<>();

  /** Notes a writer's {@code monitored} key, and tells whether it switches the extension on. */
  boolean note(int dataSetWriterId, Entry entry) {
    monitored.put(dataSetWriterId, entry);
    return entry.isMapping() || entry.bool();
  }

  Monitoring monitoring(
      @Nullable Publisher publisher, List<DataSetReader> all, boolean selfStarting) {
    List<DataSetReader> readers = all.stream().filter(DataSetReader::isMonitoring).toList();
    List<Integer> every = IntStream.range(0, readers.size()).boxed().toList();
    List<Monitoring.Writer> writers = new ArrayList<>();
    for (WriterGroup group :
        publisher == null ? List.<WriterGroup>of() : publisher.writerGroups()) {
      for (DataSetWriter writer :
          group.writers().stream().filter(DataSetWriter::monitored).toList()) {
        Entry entry = requireNonNull(monitored.get(writer.dataSetWriterId()));
        Section keys = entry.isMapping() ? entry.section("reports", "watches") : null;
        writers.add(
            new Monitoring.Writer(
                group,
                writer,
                keys == null ? every : keys.get("reports", names -> indices(names, readers), every),
                keys == null
                    ? every
                    : keys.get("watches", names -> indices(names, readers), every)));
      }
    }
    return new Monitoring(readers, List.copyOf(writers), selfStarting);
  }

  private static List<Integer> indices(Entry names, List<DataSetReader> readers) {
    List<String> known = readers.stream().map(DataSetReader::name).toList();
    List<Integer> indices = new ArrayList<>();
    for (Entry name : names.oneOrMore()) {
      if (!known.contains(name.text())) {
        String hint =
            known.isEmpty() ? "" : "; did you mean '" + Spelling.nearest(name.text(), known) + "'?";
        throw name.error("no reader with 'monitoring' is named '" + name.text() + "'" + hint);
      }
      indices.add(known.indexOf(name.text()));
    }
    return indices.stream().distinct().toList();
  }
}
