package org.uadpspec.conformance.profile;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.uadpspec.spec.configuration.MaskBit;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * The value of one key of a profile or baseline. It is read from its text, not by YAML's guess at
 * its type, and every complaint names the line and the key.
 */
public record Entry(Source file, String key, Node node) {
  private static final Pattern CURLED =
      Pattern.compile("^[\u2018\u201c\u201e](.*)[\u2019\u201c\u201d]$");

  /** What another code page, or UTF-8 beside a stray byte, looks like in Windows-1252. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("\\P{ASCII}{3}|[\u00c2\u00c3]\\P{ASCII}|\ufffd");

  private static final Pattern NUMBER = Pattern.compile("(?i)0x[0-9a-f]{1,32}|\\+?\\d{1,32}");

  /**
   * The file that an entry stands in.
   *
   * @param codePage whether it is not Unicode, so that letters beyond ASCII are a guess
   */
  record Source(String name, boolean codePage) {}

  public ProfileException error(String cause) {
    int line = node.getStartMark().getLine() + 1;
    return new ProfileException(
        "%s line %d: %s: %s".formatted(file.name(), line, key, withoutSecrets(cause)));
  }

  /** A slip can put key data or a password anywhere, and complaints end up in build logs. */
  static String withoutSecrets(String cause) {
    return cause
        .replaceAll("\\p{XDigit}{24,}", "...")
        .replaceAll("//[^/@\\s]*@", "//...@")
        .replace('\n', ' ');
  }

  boolean isNull() {
    return Tag.NULL.equals(node.getTag());
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  Section section(List<String> keys) {
    return new Section(this, keys);
  }

  public Section section(String... keys) {
    return section(List.of(keys));
  }

  public List<Entry> list() {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(item -> new Entry(file, key, item)).toList();
    }
    throw error("expected a list, in [brackets] or as lines that start with '- '");
  }

  /** The items of a list, or this one value. */
  List<Entry> oneOrMore() {
    return isList() ? list() : List.of(this);
  }

  public String text() {
    if (node instanceof ScalarNode scalar) {
      if (file.codePage() && NOT_WESTERN.matcher(scalar.getValue()).find()) {
        throw error("this is neither UTF-8 nor Western European text; save the file as UTF-8");
      }
      // Word processors curl quotes, which YAML then takes for part of the value.
      return scalar.isPlain()
          ? CURLED.matcher(scalar.getValue()).replaceFirst("$1")
          : scalar.getValue();
    }
    throw error("expected a single value, not a " + (isList() ? "list" : "group of keys"));
  }

  /** Text whose bytes go on the wire, so that a guess at its code page could fail a good device. */
  String exactText() {
    if (file.codePage() && text().chars().anyMatch(c -> c > 0x7f)) {
      throw error(
          "the file is in a code page, which leaves the letters of '"
              + text()
              + "' in doubt; save the file as UTF-8");
    }
    return text();
  }

  /** Applies a parser that explains bad text with an {@link IllegalArgumentException}. */
  public <T> T parsed(Function<String, T> parser) {
    try {
      return parser.apply(text().strip());
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  /** A number from 0 that fits in {@code bits}, decimal or after 0x. */
  long unsigned(int bits) {
    String text = text().strip();
    if (!NUMBER.matcher(text).matches()) {
      throw error("'" + text + "' is no whole number from 0, in decimal or with 0x");
    }
    boolean hex = text.regionMatches(true, 0, "0x", 0, 2);
    BigInteger number = hex ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
    if (number.bitLength() > bits) {
      throw error(text + " is above " + BigInteger.TWO.pow(bits).subtract(BigInteger.ONE));
    }
    return number.longValue();
  }

  int uint8() {
    return (int) unsigned(8);
  }

  int uint16() {
    return (int) unsigned(16);
  }

  public int count() {
    return (int) unsigned(31);
  }

  long uint32() {
    return unsigned(32);
  }

  long duration() {
    return parsed(Durations::parse);
  }

  public long positiveDuration() {
    long nanos = duration();
    if (nanos == 0) {
      throw error("it must be longer than 0");
    }
    return nanos;
  }

  public boolean bool() {
    return switch (text().strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error("'" + text() + "' is neither true nor false");
    };
  }

  UUID guid() {
    String text = text().strip().replaceAll("^\\{|}$", "");
    if (!text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
      throw error("'" + text + "' is no Guid such as 72962b91-fa75-4ae6-8d28-b404dc7daf63");
    }
    return UUID.fromString(text);
  }

  /** The constant that the text names, in any letter case. */
  public <T> T choice(T[] constants) {
    return choice(text(), constants);
  }

  <T> T choice(String text, T[] constants) {
    String folded = Spelling.fold(text);
    for (T constant : constants) {
      if (Spelling.fold(constant.toString()).equals(folded)) {
        return constant;
      }
    }
    String nearest =
        Spelling.nearest(text, Arrays.stream(constants).map(Object::toString).toList());
    throw error("'" + text + "' is not known; did you mean '" + nearest + "'?");
  }

  /** A content mask, as a number or a list of bit names. */
  int mask(MaskBit[] bits) {
    if (!isList() && NUMBER.matcher(text().strip()).matches()) {
      return (int) unsigned(bits.length);
    }
    return oneOrMore().stream()
        .mapToInt(name -> name.choice(bits).bit())
        .reduce(0, (a, b) -> a | b);
  }
}
