package org.canopy.rest.operation;

import io.undertow.server.HttpServerExchange;
import io.undertow.server.protocol.http.HttpServerConnection;
import io.undertow.servlet.handlers.ServletRequestContext;
import io.undertow.util.ImmediatePooledByteBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;

/** Finds out whether a client has hung up. The Servlet API would tell that only when the answer is written. */
final class Hangups {
    private Hangups() {}

    /** For the current thread's request. It must be asked on that thread. */
    static BooleanSupplier ofThisRequest() {
        HttpServerExchange exchange = ServletRequestContext.requireCurrent().getExchange();
        return () -> !exchange.getConnection().isOpen()
                || (exchange.isRequestComplete()
                        && exchange.getConnection() instanceof HttpServerConnection http
                        && hasEnded(http));
    }

    /** Nobody else reads the socket between a request's body and its answer. A next request that has come early is put back. */
    private static boolean hasEnded(HttpServerConnection connection) {
        if (connection.getExtraBytes() != null) {
            return false;
        }
        ByteBuffer next = ByteBuffer.allocate(1);
        try {
            int read = connection.getOriginalSourceConduit().read(next);
            if (read > 0) {
                connection.ungetRequestBytes(new ImmediatePooledByteBuffer(next.flip()));
            }
            return read < 0;
        } catch (IOException reset) {
            return true;
        }
    }
}
