package org.canopy.server.support;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Supplies a {@link RunningCanopy} parameter: one {@code --demo} server for all tests, whose log is kept as
 * {@code target/shared-KIND.log}. A test that writes makes its own site or bus.
 *
 * <p>{@code -Dcanopy.url=URL -Dcanopy.console=FILE} use a server that already runs, with the file of its output.
 */
public final class SharedCanopy implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == RunningCanopy.class;
    }

    @Override
    public RunningCanopy resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return of(context);
    }

    public static RunningCanopy of(ExtensionContext context) {
        return context.getRoot().getStore(Namespace.GLOBAL).getOrComputeIfAbsent(Server.class).canopy;
    }

    /** JUnit makes it once and closes it after the last test. */
    private static final class Server implements AutoCloseable {
        private final CanopyProcess process = new CanopyProcess().forQuickTests();
        private final String url = System.getProperty("canopy.url");
        private final RunningCanopy canopy;

        @SuppressWarnings("UnusedMethod") // Called by JUnit's store.
        Server() throws Exception {
            canopy = url == null
                    ? process.on(DatabaseServer.chosenKind()).start("--demo")
                    : RunningCanopy.of(
                            URI.create(url), Files.readString(Path.of(System.getProperty("canopy.console"))));
        }

        @Override
        public void close() throws IOException {
            try (process) {
                if (url == null) {
                    Files.writeString(
                            Distribution.HOME.resolveSibling("shared-" + DatabaseServer.chosenKind() + ".log"),
                            process.log());
                }
            }
        }
    }
}
