package org.uadpspec.conformance.timing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Writes raw samples as CSV, as they are taken. */
final class SampleFile {
  private final @Nullable Writer out;

  /** With null, nothing is written. */
  SampleFile(@Nullable Writer out) {
    this.out = out;
    write("kind,subject,frame,time_ns,value_ns,frame_bytes\n");
  }

  void add(String kind, String subject, long frame, long time, long value, int frameSize) {
    if (out != null) {
      // A subject may hold a device's own text, which must not end the field or the line.
      String quoted = '"' + subject.replaceAll("\\p{Cntrl}", " ").replace("\"", "\"\"") + '"';
      write(kind + ',' + quoted + ',' + frame + ',' + time + ',' + value + ',' + frameSize + '\n');
    }
  }

  private void write(String line) {
    try {
      if (out != null) {
        out.write(line);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
