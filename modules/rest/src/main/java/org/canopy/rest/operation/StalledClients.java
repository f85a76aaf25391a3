package org.canopy.rest.operation;

import io.undertow.server.handlers.BlockingReadTimeoutHandler;
import io.undertow.server.handlers.BlockingWriteTimeoutHandler;
import io.undertow.servlet.ServletExtension;
import io.undertow.servlet.api.DeploymentInfo;
import jakarta.servlet.ServletContext;
import java.time.Duration;

/** Cuts off a client that stops sending or receiving, so that it does not keep its thread and its share of the memory. */
public class StalledClients implements ServletExtension {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** The listener's own timeouts would also end a request that merely takes long. */
    @Override
    public void handleDeployment(DeploymentInfo deployment, ServletContext context) {
        deployment
                .addInitialHandlerChainWrapper(next -> BlockingReadTimeoutHandler.builder()
                        .readTimeout(PATIENCE)
                        .nextHandler(next)
                        .build())
                .addInitialHandlerChainWrapper(next -> BlockingWriteTimeoutHandler.builder()
                        .writeTimeout(PATIENCE)
                        .nextHandler(next)
                        .build());
    }
}
