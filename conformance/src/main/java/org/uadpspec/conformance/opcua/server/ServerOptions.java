package org.uadpspec.conformance.opcua.server;

import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a server needs beyond the profile, which tells only the tester's side.
 *
 * @param bind the address to listen on; null for loopback
 * @param certificate the server's own, with its {@code privateKey}
 */
public record ServerOptions(
    @Nullable String bind,
    @Nullable Path certificate,
    @Nullable Path privateKey,
    Function<String, @Nullable String> environment) {
  public static final ServerOptions DEFAULT = new ServerOptions(null, null, null, System::getenv);
}
