package org.uadpspec.bench;

import io.kaitai.struct.ByteBufferKaitaiStream;
import java.util.HexFormat;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.uadpspec.spec.codec.Decoded;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.generated.Uadp;

/** One message, read by the generated parser alone and by the decoder around it. */
@State(Scope.Thread)
public class Parsing {
  @Param("")
  public String hex;

  private final Decoder decoder = new Decoder(List.of());
  private byte[] message;

  @Setup
  public void readMessage() {
    message = HexFormat.of().parseHex(hex);
    if (!decoder().describesItself()) {
      throw new IllegalArgumentException("not a message that can be read to its end: " + hex);
    }
  }

  /** As any Kaitai user would call it. */
  @Benchmark
  public Uadp parser() {
    Uadp parsed = new Uadp(new ByteBufferKaitaiStream(message));
    parsed._read();
    return parsed;
  }

  /** With the bounds and the typed message that the rules need. */
  @Benchmark
  public Decoded decoder() {
    return decoder.decode(message);
  }
}
