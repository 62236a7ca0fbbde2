package org.uadpspec.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** Writes a file so that a reader finds the old one or the new one, never a part. */
public final class WholeFile {
  /** Writes a file under the name that it is given. */
  public interface Maker {
    void make(Path partial) throws IOException;
  }

  /** What goes into a text file. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private WholeFile() {}

  public static void write(Path file, Content content) throws IOException {
    replace(
        file,
        partial -> {
          // Unlike Files.newBufferedWriter, this writes a lone surrogate as '?' and does not throw.
          try (Writer out =
              new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(partial), UTF_8))) {
            content.writeTo(out);
          }
        });
  }

  public static void replace(Path file, Maker maker) throws IOException {
    // Runs that share a folder must not share this name.
    Path partial =
        file.resolveSibling(
            file.getFileName() + "." + Long.toHexString(System.nanoTime()) + ".partial");
    try {
      maker.make(partial);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + cause(e), e);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static @Nullable String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
  }
}
