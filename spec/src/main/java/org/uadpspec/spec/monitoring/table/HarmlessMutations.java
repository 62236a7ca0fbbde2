package org.uadpspec.spec.monitoring.table;

import java.util.Optional;

/** The mutations that leave a device within the specification, so that no suite may object. */
final class HarmlessMutations {
  private HarmlessMutations() {}

  static Optional<String> reason(Mutation mutation) {
    return Optional.ofNullable(
        switch (mutation.id()) {
          case "w4-dropped",
              "w7-dropped",
              "w11-dropped",
              "w19-dropped",
              "r10-dropped",
              "r21-dropped",
              "r23-dropped",
              "v2-dropped",
              "v3-dropped",
              "v5-dropped",
              "v7-dropped" ->
              "The row does nothing, and neither does its absence.";
          case "w4-to-error",
              "w5-dropped",
              "w7-to-error",
              "w8-dropped",
              "w11-to-error",
              "w12-dropped",
              "w18-dropped",
              "w19-to-prepare",
              "r9-dropped",
              "r10-to-receiving-and-ready",
              "r20-dropped",
              "r21-to-stopped",
              "r22-dropped",
              "r23-to-prepare",
              "v4-dropped",
              "v5-taken",
              "v6-dropped",
              "v7-taken" ->
              "It gives the other option of the row's open point.";
          case "r12-dropped",
              "r12-to-receiving",
              "r12-to-receiving-and-ready",
              "r13-dropped",
              "r13-to-receiving" ->
              "The reader takes a slower way out of Warning, which is legal too.";
          case "r20-to-receiving-and-ready", "r21-to-receiving-and-ready" ->
              "By the end of the cycle the reader is where one that ignores the method would be.";
          default -> null;
        });
  }
}
