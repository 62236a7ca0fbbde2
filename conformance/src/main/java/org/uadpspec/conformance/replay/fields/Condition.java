package org.uadpspec.conformance.replay.fields;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A comparison of a field with a value. Where the name means several fields, one is enough. */
public record Condition(String field, String operator, String value) {
  private static final Pattern FORM =
      Pattern.compile("([^=!<>]++)(==|!=|<=|>=|=|<|>)\\s*([^=<>\\s].*)");

  public static Condition parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is no condition such as SequenceNumber >= 10");
    }
    return new Condition(form.group(1).strip(), form.group(2), form.group(3));
  }

  public boolean holds(Fields fields) {
    return fields.named(field).stream().anyMatch(item -> holds(item.text()));
  }

  private boolean holds(String actual) {
    int order = compare(actual);
    return switch (operator) {
      case "!=" -> order != 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> order == 0;
    };
  }

  private int compare(String actual) {
    BigDecimal left = Literals.number(actual);
    BigDecimal right = Literals.number(value);
    return left != null && right != null
        ? left.compareTo(right)
        : actual.compareTo(Literals.unquoted(value));
  }

  @Override
  public String toString() {
    return field + " " + operator + " " + value;
  }
}
