package org.uadpspec.conformance.learn;

import static java.util.Objects.requireNonNullElse;

import org.eclipse.milo.opcua.stack.core.encoding.DataTypeCodec;
import org.eclipse.milo.opcua.stack.core.encoding.DefaultEncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.encoding.UaDecoder;
import org.eclipse.milo.opcua.stack.core.encoding.UaEncoder;
import org.eclipse.milo.opcua.stack.core.types.DataTypeManager;
import org.eclipse.milo.opcua.stack.core.types.DefaultDataTypeManager;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * Reads an ExtensionObject that is empty, or of a vendor's type, as null. Milo would refuse the
 * whole file, and configurations are full of both.
 */
final class LenientContext extends DefaultEncodingContext {
  private static final DataTypeCodec NOTHING =
      new DataTypeCodec() {
        @Override
        public Class<?> getType() {
          return UaStructuredType.class;
        }

        @Override
        @SuppressWarnings("NullAway") // Milo stores the result in a member that may be null
        public UaStructuredType decode(EncodingContext context, UaDecoder decoder) {
          return null;
        }

        @Override
        public void encode(EncodingContext context, UaEncoder encoder, UaStructuredType value) {
          // Nothing is known of its members.
        }
      };

  private final DataTypeManager types =
      new DefaultDataTypeManager() {
        @Override
        public DataTypeCodec getCodec(NodeId id) {
          return requireNonNullElse(INSTANCE.getDataTypeManager().getCodec(id), NOTHING);
        }
      };

  @Override
  public DataTypeManager getDataTypeManager() {
    return types;
  }
}
