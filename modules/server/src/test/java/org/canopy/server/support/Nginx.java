package org.canopy.server.support;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The example of deploy/examples, with only its ports and its certificate's folder replaced. */
public final class Nginx implements AutoCloseable {
    private static final String FRAME = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                log_format upstream $upstream_addr;
                access_log upstreams.log upstream;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path unused;
                scgi_temp_path unused;
                uwsgi_temp_path unused;
                include canopy.conf;
            }
            """;

    private final Path folder = Scratch.folder();
    private final int port = Scratch.freePort();
    private final Process process;
    private final Thread closeAtExit = new Thread(this::discard);

    public Nginx(URI first, URI second) throws Exception {
        Outcome.of(
                        program(
                                "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=127.0.0.1 -keyout key.pem -out certificate.pem"))
                .success();
        Files.writeString(folder.resolve("nginx.conf"), FRAME);
        Files.writeString(
                folder.resolve("canopy.conf"),
                Files.readString(Distribution.PROJECT.resolve("deploy/examples/nginx.conf"))
                        .replace("listen 443", "listen 127.0.0.1:" + port)
                        .replace("127.0.0.1:8080;", first.getAuthority() + ";")
                        .replace("127.0.0.1:8081;", second.getAuthority() + ";")
                        .replace("/etc/ssl/canopy", folder.toString()));
        Outcome.of(program("nginx -p . -e stderr -c nginx.conf -t")).success();
        Files.deleteIfExists(folder.resolve("nginx.pid"));
        process = program("nginx -p . -e error.log -c nginx.conf").start();
        Runtime.getRuntime().addShutdownHook(closeAtExit);
        Await.until("nginx listens", () -> Files.exists(folder.resolve("nginx.pid")));
    }

    public String address() {
        return "https://127.0.0.1:" + port;
    }

    /** The host and port that each request has gone to. */
    public List<String> upstreams() throws IOException {
        return Files.readAllLines(folder.resolve("upstreams.log")).stream()
                .filter(line -> !line.equals("-"))
                .toList();
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(closeAtExit);
        discard();
    }

    private ProcessBuilder program(String line) {
        return new ProcessBuilder(line.split(" ", -1)).directory(folder.toFile());
    }

    private void discard() {
        process.destroyForcibly().onExit().join();
        Scratch.delete(folder);
    }
}
