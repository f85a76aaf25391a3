package org.canopy.managers.setup;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Talks to the person who started Canopy. The server redirects {@code System.out} into its log, where no password may go. */
final class Console {
    private static final PrintStream OUT =
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

    private Console() {}

    static void say(String line) {
        OUT.println(line);
    }

    static void account(String login, String password, String what) {
        say("  %-10s  %s  %s".formatted(login, password, what));
    }
}
