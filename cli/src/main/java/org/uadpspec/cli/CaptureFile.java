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
  static CaptureFile of(String argument, Console console) throws IOException, CaptureException {
    CaptureFile file;
    if (argument.equals("-")) {
      file = spooled(console.in(), "standard input");
    } else if (isPipe(Path.of(argument))) {
      try (InputStream in = Files.newInputStream(Path.of(argument))) {
        file = spooled(in, argument);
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

  private static CaptureFile spooled(InputStream in, String name) throws IOException {
    Path path = Files.createTempFile("uadpspec-", ".capture");
    path.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(path)) {
      in.transferTo(out);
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
