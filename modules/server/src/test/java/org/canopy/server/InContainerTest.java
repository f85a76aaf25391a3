package org.canopy.server;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.canopy.server.support.Distribution;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.TestAbortedException;

/**
 * The base of tests that run inside WildFly and can inject any bean. All of them share one deployment of the real WAR
 * and one database, which is empty at the start of the run. Each test method runs in a request of its own.
 */
@ArquillianTest
public abstract class InContainerTest {
    /** Arquillian wraps a failed assumption, which would then count as an error instead of a skipped test. */
    @RegisterExtension
    static final TestExecutionExceptionHandler SKIP_ON_FAILED_ASSUMPTION = (context, thrown) -> {
        throw thrown.getCause() instanceof TestAbortedException aborted ? aborted : thrown;
    };

    @Deployment
    public static WebArchive canopyWithTests() throws URISyntaxException {
        Path assertj = Path.of(Assertions.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return ShrinkWrap.createFromZipFile(
                        WebArchive.class,
                        Distribution.HOME.resolve("lib/canopy.war").toFile())
                .addClass(InContainerTest.class)
                .addPackages(true, "org.canopy.server.managers")
                .addAsLibrary(assertj.toFile())
                .addAsLibrary(ShrinkWrap.create(JavaArchive.class, "test-runner.jar")
                        .addAsManifestResource("arquillian/web-fragment.xml", "web-fragment.xml"))
                .addAsWebInfResource("arquillian/beans.xml", "beans.xml");
    }
}
