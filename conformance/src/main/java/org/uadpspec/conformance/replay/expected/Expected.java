package org.uadpspec.conformance.replay.expected;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.report.JsonTree;
import org.uadpspec.conformance.report.WholeFile;
import org.uadpspec.conformance.verdict.Report;
import org.uadpspec.conformance.verdict.Verdict;
import org.uadpspec.spec.catalogue.Requirement;

/** The contents of a NAME.expected.json. A key that it leaves out is not compared. */
public final class Expected {
  private static final int LARGEST_FILE = 2 << 20;
  private static final String REPLAY = "replay";
  private static final List<String> COUNTS = List.of("networkMessages", "dataSetMessages");
  private static final List<Verdict> LISTED = List.of(Verdict.FAIL, Verdict.WARN);

  /** The command whose result is meant. */
  public enum Job {
    /** The capture's own traffic is judged. */
    CHECK,
    /** A device is judged, whose counts differ from run to run. */
    REPLAY
  }

  private final Path file;
  private final Job job;
  private final Map<String, Object> root;

  private Expected(Path file, Job job, Map<String, Object> root) {
    this.file = file;
    this.job = job;
    this.root = root;
  }

  /** Reads the file; one that does not exist expects nothing yet. */
  public static Expected read(Path file, Job job) throws IOException {
    try {
      Expected expected =
          new Expected(file, job, Files.exists(file) ? parse(file) : new LinkedHashMap<>());
      expected.validate();
      return expected;
    } catch (IOException e) {
      throw new IOException(file + " cannot be used: " + e.getMessage(), e);
    }
  }

  private static Map<String, Object> parse(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw new IOException("it is larger than 2 MiB");
      }
      return JsonTree.parse(bytes);
    }
  }

  private void validate() throws IOException {
    if (root.containsKey(REPLAY) && !(root.get(REPLAY) instanceof Map)) {
      throw new IOException("'replay' must be an object");
    }
    for (String key : List.of("exit", COUNTS.get(0), COUNTS.get(1))) {
      if (members().containsKey(key) && !(members().get(key) instanceof BigDecimal)) {
        throw new IOException("'" + key + "' must be a number");
      }
    }
    for (Verdict verdict : LISTED) {
      Object ids = members().get(verdict.label());
      if (ids != null && !(ids instanceof List)) {
        throw new IOException("'" + verdict.label() + "' must be a list of requirement ids");
      }
      for (Object id : ids == null ? List.of() : (List<?>) ids) {
        if (Requirement.byId(id.toString()).isEmpty()) {
          throw new IOException("'" + id + "' is no requirement");
        }
      }
    }
  }

  private Map<?, ?> members() {
    return job == Job.REPLAY && root.get(REPLAY) instanceof Map<?, ?> own ? own : root;
  }

  /** Whether it says what this job must give. */
  public boolean exists() {
    return members().containsKey("exit");
  }

  /** Whether {@link #differences} needs the capture's first message. */
  public boolean wantsFirst() {
    return job == Job.CHECK && root.containsKey("first");
  }

  /**
   * How a report differs, a line each.
   *
   * @param first the first line of the capture as {@code decode} writes it in JSON, if it is wanted
   */
  public List<String> differences(Report report, @Nullable String first) throws IOException {
    List<String> differences = new ArrayList<>();
    Map<String, Object> actual = result(report);
    for (String key :
        job == Job.CHECK ? List.of("exit", COUNTS.get(0), COUNTS.get(1)) : List.of("exit")) {
      Object wanted = members().get(key);
      if (wanted != null) {
        JsonTree.compare(key, wanted, actual.get(key), differences);
      }
    }
    for (Verdict verdict : LISTED) {
      if (members().get(verdict.label()) instanceof List<?> wanted) {
        List<String> got = ids(report, verdict);
        got.stream()
            .filter(id -> !wanted.contains(id))
            .forEach(id -> differences.add("new " + verdict.label() + ": " + id));
        wanted.stream()
            .map(String::valueOf)
            .filter(id -> !got.contains(id))
            .forEach(id -> differences.add("no longer " + verdict.label() + ": " + id));
      }
    }
    if (wantsFirst()) {
      JsonTree.compare(
          "first",
          requireNonNull(root.get("first")),
          first == null ? null : JsonTree.parse(first.getBytes(UTF_8)),
          differences);
    }
    return differences;
  }

  private static List<String> ids(Report report, Verdict verdict) {
    return report.with(verdict).stream().map(Requirement::id).sorted().toList();
  }

  private static Map<String, Object> result(Report report) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("exit", BigDecimal.valueOf(report.exitCode()));
    result.put(COUNTS.get(0), BigDecimal.valueOf(report.counts().networkMessages()));
    result.put(COUNTS.get(1), BigDecimal.valueOf(report.counts().dataSetMessages()));
    LISTED.forEach(verdict -> result.put(verdict.label(), ids(report, verdict)));
    return result;
  }

  /** Makes this report the expected result, and keeps the file's other keys. */
  public void write(Report report) throws IOException {
    Map<String, Object> result = result(report);
    if (job == Job.REPLAY) {
      // A live run warns of timing now and then, which is no regression.
      result.keySet().retainAll(List.of("exit", "fail"));
      root.put(REPLAY, result);
    } else {
      root.putAll(result);
    }
    WholeFile.write(file, out -> out.write(JsonTree.document(root)));
  }
}
