package org.uadpspec.conformance.profile;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what someone probably meant to type. */
public final class Spelling {
  private Spelling() {}

  /** The candidate that the fewest edits lead to, whatever the letter case. */
  public static String nearest(String typed, Collection<String> candidates) {
    String folded = fold(typed.substring(0, Math.min(typed.length(), 80)));
    return Collections.min(
        candidates, Comparator.comparingInt(candidate -> distance(folded, fold(candidate))));
  }

  /** Without letter case and the marks that join words. */
  static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\p{Pd}_\\h]", "");
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    // A part of a long name, such as "interval", is nearer to it than to any short name.
    return a.length() > 3 && b.contains(a) ? Math.min(row[b.length()], 2) : row[b.length()];
  }
}
