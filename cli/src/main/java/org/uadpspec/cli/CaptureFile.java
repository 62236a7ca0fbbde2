package org.uadpspec.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.capture.CaptureReader;

/** A capture that can be read more than once: one from a pipe is kept in a temporary file. */
record CaptureFile(Path path, String name, boolean temporary) implements AutoCloseable {
  private static final long MOST_SPOOLED = 4L << 30;

  static CaptureFile of(String argument, Console console) throws IOException, CaptureException {
    CaptureFile file;
    if (argument.equals("-")) {
      file = spooled(console.in(), "standard input", MOST_SPOOLED);
    } else if (isPipe(Path.of(argument))) {
      try (InputStream in = Files.newInputStream(Path.of(argument))) {
        file = spooled(in, argument, MOST_SPOOLED);
      }
    } else {
      CaptureReader.open(Path.of(argument)).close();
      return new CaptureFile(Path.of(argument), argument, false);
    }
    CaptureReader.open(Files.newInputStream(file.path), file.name).close();
    return file;
  }

  private static boolean isPipe(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  static CaptureFile spooled(InputStream in, String name, long mostBytes) throws IOException {
    Path path = Files.createTempFile("uadpspec-", ".capture");
    path.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(path)) {
      byte[] buffer = new byte[1 << 16];
      long total = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        total += count;
        if (total > mostBytes) {
          throw new IOException(
              name + " has more than " + (mostBytes >> 20) + " MiB; replay it from a file");
        }
        out.write(buffer, 0, count);
      }
    }
    return new CaptureFile(path, name, true);
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      Files.deleteIfExists(path);
    }
  }
}
