package org.canopy.server.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Lets a program run without privileges, also where the tests run as root. */
public final class Nobody {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private Nobody() {}

    public static ProcessBuilder runs(ProcessBuilder program) {
        if (ROOT) {
            program.command().addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        return program;
    }

    public static Path owns(Path folder) throws IOException {
        return ROOT ? Files.setAttribute(folder, "unix:uid", 65534) : folder;
    }
}
