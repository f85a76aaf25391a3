package org.canopy.server.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The distribution that the build has just made. */
public final class Distribution {
    public static final Path HOME =
            Path.of(System.getProperty("canopy.distribution", "target/canopy")).toAbsolutePath();

    /** The checkout that it was built from. */
    public static final Path PROJECT = HOME.resolve("../../../..").normalize();

    private Distribution() {}

    /** Prepares {@code bin/canopy}, with these settings and none of the developer's own. */
    public static ProcessBuilder command(Map<String, String> settings, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(HOME.resolve("bin/canopy").toString());
        command.command().addAll(List.of(arguments));
        command.environment().keySet().removeIf(name -> name.startsWith("CANOPY_"));
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("CANOPY_JAVA_OPTS", ShortRun.QUICK_START);
        command.environment().putAll(settings);
        return command;
    }
}
