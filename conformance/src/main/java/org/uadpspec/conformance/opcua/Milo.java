package org.uadpspec.conformance.opcua;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.Slf4JLoggerFactory;
import java.security.Security;
import java.util.List;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryDecoder;
import org.eclipse.milo.opcua.stack.core.encoding.binary.OpcUaBinaryEncoder;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.jspecify.annotations.Nullable;
import org.uadpspec.conformance.profile.OpcUa;
import org.uadpspec.spec.codec.Decoder;
import org.uadpspec.spec.codec.Encoder;
import org.uadpspec.spec.message.Payload;
import org.uadpspec.spec.security.SecurityMode;
import org.uadpspec.spec.value.Value;

/** Goes between our types and those of Eclipse Milo. Values cross in their binary encoding. */
public final class Milo {
  /** A NetworkMessage with only a PayloadHeader, and a valid key frame of one Variant field. */
  private static final byte[] BEFORE_ONE_VARIANT = {0x41, 0x01, 0x01, 0x00, 0x01, 0x01, 0x00};

  private Milo() {}

  /** Readies the JVM for this server, and keeps Netty off standard error. Call it first. */
  public static void prepare(OpcUa server) {
    if (server.securityPolicy() == OpcUa.Policy.AES256_SHA256_RSA_PSS) {
      // Milo asks for this signature by a name that the JDK does not know.
      Security.addProvider(new BouncyCastleProvider());
    }
    // Newer JVMs print a warning for each library that uses Unsafe.
    System.getProperties().putIfAbsent("io.netty.noUnsafe", "true");
    // Left alone, Netty passes over a logger that discards, and takes one that prints.
    InternalLoggerFactory.setDefaultFactory(Slf4JLoggerFactory.INSTANCE);
  }

  public static Variant variant(Value plain) {
    byte[] bytes = Encoder.encode(plain instanceof Value.Variant ? plain : Value.Variant.of(plain));
    return new OpcUaBinaryDecoder(DefaultEncodingContext.INSTANCE)
        .setBuffer(Unpooled.wrappedBuffer(bytes))
        .decodeVariant();
  }

  /** Null if our decoder cannot read it. */
  public static @Nullable Value value(Variant variant) {
    ByteBuf buffer = Unpooled.buffer().writeBytes(BEFORE_ONE_VARIANT);
    new OpcUaBinaryEncoder(DefaultEncodingContext.INSTANCE)
        .setBuffer(buffer)
        .encodeVariant(variant);
    byte[] bytes = new byte[buffer.readableBytes()];
    buffer.readBytes(bytes).release();
    return new Decoder(List.of()).decode(bytes).message().payload() instanceof Payload.DataSets sets
            && !sets.messages().isEmpty()
        ? sets.messages().get(0).field(0)
        : null;
  }

  public static MessageSecurityMode mode(SecurityMode mode) {
    return switch (mode) {
      case NONE -> MessageSecurityMode.None;
      case SIGN -> MessageSecurityMode.Sign;
      case SIGN_AND_ENCRYPT -> MessageSecurityMode.SignAndEncrypt;
    };
  }

  /** The standard's name of a status, such as Bad_NodeIdUnknown. */
  public static String name(StatusCode status) {
    return StatusCodes.lookup(status.value())
        .map(nameAndText -> nameAndText[0])
        .orElse("0x%08X".formatted(status.value()));
  }
}
