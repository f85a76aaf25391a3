package org.canopy.server.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The build's zip, unpacked into a path with a space. Closing removes it. */
public final class Unpacked implements AutoCloseable {
    private final Path folder = Scratch.folder();
    private final Path home = folder.resolve("Program Files/canopy");

    public Unpacked() throws IOException, InterruptedException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Outcome.of(new ProcessBuilder(
                        "unzip",
                        "-q",
                        System.getProperty("canopy.zip"),
                        "-d",
                        home.getParent().toString()))
                .success();
    }

    public Path home() {
        return home;
    }

    @Override
    public void close() {
        Scratch.delete(folder);
    }
}
