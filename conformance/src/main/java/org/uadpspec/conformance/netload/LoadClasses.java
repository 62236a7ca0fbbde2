package org.uadpspec.conformance.netload;

import static java.util.Objects.requireNonNull;
import static org.uadpspec.conformance.profile.Durations.SECOND;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.netload.frames.Traffic;
import org.uadpspec.conformance.profile.Entry;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.profile.Section;
import org.uadpspec.conformance.profile.Timing;
import org.uadpspec.conformance.profile.YamlFile;
import org.uadpspec.spec.value.Bytes;
import org.uadpspec.wire.framing.Address;
import org.uadpspec.wire.framing.Headers;

/** Reads classes and scenarios: those that come with the program, and a lab's own. */
public final class LoadClasses {
  private static final String KIND = "list of netload classes";
  private static final int LARGEST_FRAME = 1514;
  private static final int MOST_IN_A_BURST = 10_000;

  /** Each size brings a ring of up to some thousand frames. */
  private static final int MOST_SIZES = 16;

  private final Map<String, Section> classes = new LinkedHashMap<>();
  private final Map<String, Section> scenarios = new LinkedHashMap<>();

  private LoadClasses() {}

  /**
   * The class with this name.
   *
   * @param file adds classes and scenarios, or replaces those of the same name
   * @throws ProfileException if there is no such class, or the file is wrong
   */
  public static LoadClass named(String name, @Nullable Path file) {
    LoadClasses all = new LoadClasses();
    all.add(YamlFile.bundled("netload/classes.yaml", KIND));
    if (file != null) {
      all.add(YamlFile.read(file, KIND));
    }
    return all.classes.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
        .findFirst()
        .map(entry -> all.loadClass(entry.getValue()))
        .orElseThrow(
            () ->
                new ProfileException(
                    "there is no class '"
                        + name
                        + "'; choose one of "
                        + String.join(", ", all.classes.keySet())));
  }

  private void add(Entry root) {
    Section keys = root.section("classes", "scenarios");
    keys.list(
            "classes",
            e -> e.section("name", "description", "overload", "full", "rates", "scenarios"))
        .forEach(section -> classes.put(section.require("name").text(), section));
    keys.list(
            "scenarios",
            e ->
                e.section(
                    "name", "traffic", "frames", "to", "rate", "sizes", "undirected", "weight"))
        .forEach(section -> scenarios.put(section.require("name").text(), section));
  }

  private static String rateName(Section scenario) {
    return scenario.get("rate", Entry::text, "other");
  }

  private LoadClass loadClass(Section keys) {
    Section rates =
        keys.require("rates")
            .section(
                scenarios.values().stream()
                    .map(LoadClasses::rateName)
                    .distinct()
                    .toArray(String[]::new));
    List<String> names =
        keys.list("scenarios", e -> e.choice(scenarios.keySet().toArray(String[]::new)));
    List<Scenario> all = new ArrayList<>();
    for (String name : names.isEmpty() ? scenarios.keySet() : names) {
      Section scenario = requireNonNull(scenarios.get(name));
      Rate rate = rates.get(rateName(scenario), LoadClasses::rate);
      if (rate != null) {
        Scenario directed = scenario(scenario, rate);
        all.add(directed);
        if (scenario.get("undirected", Entry::bool, false)) {
          all.add(directed.undirected());
        }
      }
    }
    if (all.isEmpty()) {
      throw keys.require("rates").error("no scenario has one of these rates");
    }
    return new LoadClass(
        keys.require("name").text(),
        keys.get("overload", Entry::bool, false),
        keys.get("full", Entry::positiveDuration, all.size() * 60L * SECOND),
        List.copyOf(all));
  }

  private static Rate rate(Entry entry) {
    if (entry.isMapping()) {
      Section keys = entry.section("every", "frames", "pause");
      return new Rate.Spaced(
          keys.require("every").positiveDuration(),
          keys.get("frames", e -> between(e, 1, MOST_IN_A_BURST), 0),
          keys.get("pause", Entry::positiveDuration, 0L));
    }
    double share = entry.parsed(Timing::parseShare);
    if (share <= 0 || share > 1) {
      throw entry.error("a share of the link lies above 0% and up to 100%");
    }
    return new Rate.Share(share);
  }

  private static Scenario scenario(Section keys, Rate rate) {
    List<Bytes> frames = keys.list("frames", e -> e.parsed(LoadClasses::frame));
    List<Integer> sizes =
        keys.list("sizes", e -> between(e, Headers.MIN_FRAME_LENGTH, LARGEST_FRAME));
    if (sizes.size() > MOST_SIZES) {
      throw keys.require("sizes").error("a scenario has at most " + MOST_SIZES + " sizes");
    }
    return new Scenario(
        keys.require("name").text(),
        frames.isEmpty()
            ? keys.get("traffic", e -> e, keys.require("name")).choice(Traffic.values())
            : null,
        frames,
        keys.get("to", e -> e.parsed(Address.Mac::parse)),
        rate,
        sizes.isEmpty() ? List.of(Headers.MIN_FRAME_LENGTH) : sizes,
        true,
        keys.get("weight", e -> between(e, 1, 1000), 1));
  }

  private static int between(Entry entry, int least, int most) {
    int number = entry.count();
    if (number < least || number > most) {
      throw entry.error(number + " is not between " + least + " and " + most);
    }
    return number;
  }

  private static Bytes frame(String text) {
    String hex = text.replaceAll("\\s", "");
    if (hex.length() < 4
        || hex.length() > 2 * (LARGEST_FRAME - 12)
        || hex.length() % 2 != 0
        || !hex.matches("\\p{XDigit}+")) {
      throw new IllegalArgumentException(
          "a frame is 2 to 1502 bytes in hex, from its EtherType on");
    }
    return Bytes.of(HexFormat.of().parseHex(hex));
  }
}
