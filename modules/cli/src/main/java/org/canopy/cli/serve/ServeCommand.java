package org.canopy.cli.serve;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Runs the server until SIGTERM or Ctrl-C.")
public final class ServeCommand implements Callable<Integer> {
    private final Environment environment;

    @Spec
    CommandSpec command;

    @Option(names = "--demo", description = "Adds a sample company to an empty database.")
    boolean demo;

    public ServeCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws Exception {
        // Taken now, because WildFly redirects System.out and System.err to its log.
        PrintWriter out = command.commandLine().getOut();
        System.setProperty("canopy.demo", String.valueOf(demo));
        Address address = start(environment, command.commandLine().getErr());
        out.println("Canopy is ready at " + address.url());

        // A signal ends the JVM, and WildFly's shutdown hook then closes the application and the database.
        Thread.currentThread().join();
        return 0;
    }

    /** Returns once the server answers. */
    static Address start(Environment environment, PrintWriter err) throws Exception {
        Address address = Address.from(environment);
        DataFolder data = DataFolder.from(environment);
        Database database = Database.from(environment, data);

        String logFormat = environment.get("CANOPY_LOG_FORMAT").orElse("text");
        if (!logFormat.matches("text|json")) {
            throw new Failure("CANOPY_LOG_FORMAT must be text or json, not \"" + logFormat + "\".");
        }
        Duration limit = Readiness.limitIn(environment);
        address.requireFree();
        data.claim();
        err.println("Canopy is starting. Its log is " + data.log());
        if (database.embedded()) {
            EmbeddedFile file = new EmbeddedFile(data, database);
            file.takeOver();
            file.compact(err);
        }
        StartupLog log = StartupLog.follow(data.log());
        WildFly.ofThisDistribution().boot(address, data, database, logFormat.equals("json"));
        Readiness.await(address, log, limit);
        return address;
    }
}
