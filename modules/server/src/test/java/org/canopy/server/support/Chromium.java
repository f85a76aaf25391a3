package org.canopy.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType.LaunchOptions;
import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One headless browser for all tests: CANOPY_CHROMIUM, else one on the PATH, else Playwright's download. */
public final class Chromium implements AutoCloseable {
    private static final List<String> NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
    private static final List<String> LOOPBACK_ONLY = List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
    /** A new tab then gets a running process, in place of one that has to start and to compile every script. */
    private static final List<String> ONE_RENDERER =
            List.of("--renderer-process-limit=1", "--disable-site-isolation-trials");

    private final Playwright playwright;
    private final Browser browser;

    public Chromium() throws IOException, InterruptedException {
        LaunchOptions options = new LaunchOptions()
                .setArgs(Stream.concat(LOOPBACK_ONLY.stream(), ONE_RENDERER.stream())
                        .toList());
        Optional<Path> installed = installed();
        if (installed.isPresent()) {
            options.setExecutablePath(installed.get());
        } else {
            download();
        }
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(options);
    }

    public Browser browser() {
        return browser;
    }

    @Override
    public void close() {
        playwright.close();
    }

    private static Optional<Path> installed() {
        String chosen = System.getenv().getOrDefault("CANOPY_CHROMIUM", "");
        if (!chosen.isEmpty()) {
            return Optional.of(Path.of(chosen));
        }
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    // In a process of its own, because Playwright's command ends with System.exit.
    private static void download() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process install = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        CLI.class.getName(),
                        "install",
                        "--only-shell",
                        "chromium")
                .redirectErrorStream(true)
                .start();
        String output = new String(install.getInputStream().readAllBytes(), UTF_8);
        if (install.waitFor() != 0) {
            throw new IllegalStateException("Install Chromium or set CANOPY_CHROMIUM. The download failed:\n" + output);
        }
    }
}
