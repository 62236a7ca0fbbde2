package org.uadpspec.fuzz.search;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uadpspec.fuzz.input.Input;

/** One of several jobs that share a campaign. Its content decides whose an input is. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final int MOST = 256;

  public Shard {
    if (number < 1 || number > count || count > MOST) {
      throw new IllegalArgumentException(
          "there is no shard "
              + number
              + "/"
              + count
              + "; write one from 1/N to N/N, with N up to "
              + MOST);
    }
  }

  /** Reads 2/8 and the like. */
  public static Shard parse(String text) {
    Matcher form = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    if (!form.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is no shard; write 2/8 for the second of eight");
    }
    return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
  }

  public boolean owns(Input input) {
    return count == 1 || input.fingerprint() % count == number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
