package org.canopy.server.support;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The real {@code canopy serve} on a free loopback port with a temporary data folder. Closing removes both. */
public final class CanopyProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(4);
    private static final String ODD_ZONE = "-Duser.timezone=Asia/Kathmandu";

    private final Path folder = Scratch.folder();
    private final Path console = folder.resolve("console.txt");
    private final Map<String, String> settings = new HashMap<>();
    private final Thread closeAtExit = new Thread(this::discard);
    private Optional<DatabaseServer> database = Optional.empty();
    private UnaryOperator<ProcessBuilder> launcher = UnaryOperator.identity();
    private Process process;
    private int consoleStart;

    public CanopyProcess() {
        with("CANOPY_JAVA_OPTS", ODD_ZONE);
        with("CANOPY_PORT", Scratch.freePort());
        with("CANOPY_DATA", folder.resolve("data"));
        Runtime.getRuntime().addShutdownHook(closeAtExit);
    }

    /** Gives up the product's JVM options for those of a {@link ShortRun}. */
    public CanopyProcess forQuickTests() {
        return with("CANOPY_JAVA_OPTS", ShortRun.jvmOptions(folder.resolve("compiler.json")) + " " + ODD_ZONE);
    }

    /** Sets an environment variable for the next start. */
    public CanopyProcess with(String variable, Object value) {
        settings.put(variable, value.toString());
        return this;
    }

    public CanopyProcess with(Map<String, String> variables) {
        settings.putAll(variables);
        return this;
    }

    /** Starts it in another way than by the built {@code bin/canopy}. */
    public CanopyProcess through(UnaryOperator<ProcessBuilder> launcher) {
        this.launcher = launcher;
        return this;
    }

    /** Gives it a database of its own, of this kind. */
    public CanopyProcess on(String kind) throws Exception {
        database = DatabaseServer.of(kind);
        return database.isPresent() ? with(database.get().migrate()) : this;
    }

    /** Runs a command on the server's settings, beside it. */
    public Outcome command(String... arguments) throws IOException, InterruptedException {
        return Outcome.of(Distribution.command(settings, arguments));
    }

    /** The database server that {@link #on} has started. */
    public Optional<DatabaseServer> database() {
        return database;
    }

    public long pid() {
        return process.pid();
    }

    /** What a full collection leaves. */
    public long liveHeapBytes() throws IOException, InterruptedException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String histogram = Outcome.of(new ProcessBuilder(jcmd, String.valueOf(pid()), "GC.class_histogram"))
                .success()
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }

    /** Of all its threads, since it started. */
    public Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    public Path data() {
        return Path.of(settings.get("CANOPY_DATA"));
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + settings.get("CANOPY_PORT") + "/");
    }

    /** Starts, or starts again on the same port and data, and waits until the server says that it is ready. */
    public RunningCanopy start(String... options) throws IOException, InterruptedException {
        launch(Stream.concat(Stream.of("serve"), Stream.of(options)).toArray(String[]::new));
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!console().contains("Canopy is ready at " + address())) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                kill();
                throw new IllegalStateException("Canopy did not start:\n" + console());
            }
        }
        // Passwords are printed only by the first start.
        Map<String, String> passwords = new HashMap<>(
                RunningCanopy.of(address(), Files.readString(console)).passwords());
        passwords.computeIfAbsent("admin", login -> settings.get("CANOPY_ADMIN_PASSWORD"));
        return new RunningCanopy(address(), passwords);
    }

    /** Starts a server that is expected to give up, and returns its exit status. */
    public int startAndAwaitExit() throws IOException, InterruptedException {
        return run("serve");
    }

    /** Runs a command that ends by itself on the server's settings, and returns its exit status. */
    public int run(String... arguments) throws IOException, InterruptedException {
        launch(arguments);
        return awaitExit();
    }

    public RunningCanopy restart(String... options) throws IOException, InterruptedException {
        stop();
        return start(options);
    }

    /** Sends SIGTERM. */
    public void stop() throws InterruptedException {
        process.destroy();
        awaitExit();
    }

    /** Sends SIGKILL. */
    public void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    /** Standard output and error of the latest start. */
    public String console() throws IOException {
        return Files.readString(console).substring(consoleStart);
    }

    public String log() throws IOException {
        return Files.readString(data().resolve("log/canopy.log"));
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(closeAtExit);
        discard();
        database.ifPresent(DatabaseServer::close);
    }

    /** Starts a command on the server's settings, and does not wait for it. */
    public void launch(String... arguments) throws IOException {
        if (process != null && process.isAlive()) {
            throw new IllegalStateException("Canopy is already running");
        }
        consoleStart = Files.exists(console) ? Files.readString(console).length() : 0;
        process = launcher.apply(Distribution.command(settings, arguments))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(console.toFile()))
                .start();
    }

    private int awaitExit() throws InterruptedException {
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            kill();
            throw new IllegalStateException("Canopy did not exit");
        }
        return process.exitValue();
    }

    private void discard() {
        if (process != null) {
            kill();
        }
        Scratch.delete(folder);
    }
}
