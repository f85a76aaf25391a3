package org.canopy.server.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * In a run of minutes the optimizing compiler costs more than it saves, except for hashing passwords. These options are
 * for the servers that the tests of managers, API and pages share. The tests of operation run with the product's own.
 */
final class ShortRun {

    static final String QUICK_START =
            "-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput -XX:+UseSerialGC -XX:MetaspaceSize=300m -XX:-BytecodeVerificationRemote";

    private ShortRun() {}

    /** @param directives a file to write, which the options name */
    static String jvmOptions(Path directives) {
        try {
            Files.writeString(directives, """
    [{"match": ["sun/security/provider/*.*", "com/sun/crypto/provider/*.*"], "c2": {"Enable": true, "Exclude": false}},
     {"match": "*.*", "c2": {"Exclude": true}}]
    """);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return String.join(
                " ",
                QUICK_START,
                "-Xmn200m -XX:+UseTransparentHugePages",
                // Profiles would serve only the optimizing compiler.
                "-XX:-C1ProfileCalls -XX:-C1ProfileVirtualCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileBranches -XX:-C1ProfileCheckcasts",
                "-XX:CompilerDirectivesFile=" + directives);
    }
}
