package org.uadpspec.conformance.profile;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** A group of keys in a profile. A key without a value counts as left out. */
public final class Section {

  private final Entry self;
  private final Map<String, Entry> entries = new HashMap<>();

  Section(Entry self, List<String> known) {
    this.self = self;
    if (!(self.node() instanceof MappingNode mapping)) {
      throw self.error("expected keys such as '" + known.get(0) + ":'");
    }
    for (NodeTuple tuple : mapping.getValue()) {
      Entry name = new Entry(self.file(), self.key(), tuple.getKeyNode());
      String key = name.text();
      if (key.contains(":")) {
        // What follows the colon may be a secret.
        throw name.error(
            "put a space after the colon of '" + key.substring(0, key.indexOf(':') + 1) + "'");
      }
      if (!known.contains(key)) {
        String cause =
            "unknown key '%s'; did you mean '%s'?".formatted(key, Spelling.nearest(key, known));
        throw new ProfileException(name.error(cause).getMessage(), known);
      }
      if (entries.put(key, new Entry(self.file(), key, tuple.getValueNode())) != null) {
        throw name.error("the key '" + key + "' stands twice");
      }
    }
  }

  ProfileException error(String cause) {
    return self.error(cause);
  }

  /** Whether the key is there and says null. */
  boolean isNull(String key) {
    Entry entry = entries.get(key);
    return entry != null && entry.isNull();
  }

  @Nullable Entry entry(String key) {
    Entry entry = entries.get(key);
    return entry == null || entry.isNull() ? null : entry;
  }

  public Entry require(String key) {
    Entry entry = entry(key);
    if (entry == null) {
      throw error("the key '" + key + "' is missing");
    }
    return entry;
  }

  public <T> @Nullable T get(String key, Function<Entry, T> read) {
    Entry entry = entry(key);
    return entry == null ? null : read.apply(entry);
  }

  public <T> T get(String key, Function<Entry, T> read, T fallback) {
    return requireNonNullElse(get(key, read), fallback);
  }

  public <T> List<T> list(String key, Function<Entry, T> read) {
    return get(key, entry -> entry.list().stream().map(read).toList(), List.of());
  }
}
