package org.canopy.server.support;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Gives arquillian.xml free ports and a fresh folder, and deploys once. */
public final class ArquillianSetup implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder extensions) {
        Path base = Distribution.HOME.resolveSibling("arquillian");
        if (Files.exists(base)) {
            Scratch.delete(base);
        }
        System.setProperty("canopy.distribution", Distribution.HOME.toString());
        System.setProperty("canopy.test.base", base.toString());
        System.setProperty("canopy.test.httpPort", String.valueOf(Scratch.freePort()));
        System.setProperty("canopy.test.managementPort", String.valueOf(Scratch.freePort()));
        extensions.observer(OneDeployment.class);
    }
}
