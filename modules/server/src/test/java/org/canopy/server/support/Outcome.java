package org.canopy.server.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How a program has ended. */
public record Outcome(int status, String out, String err) {
    public static Outcome of(ProcessBuilder program) throws IOException, InterruptedException {
        return of(program, "");
    }

    public static Outcome of(ProcessBuilder program, String input) throws IOException, InterruptedException {
        // Files and not pipes, which a server that the program leaves running would keep open.
        Path folder = Scratch.folder();
        try {
            Path out = folder.resolve("out");
            Path err = folder.resolve("err");
            Process process = program.redirectInput(
                            Files.writeString(folder.resolve("in"), input).toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new IllegalStateException(program.command() + " did not end");
            }
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            Scratch.delete(folder);
        }
    }

    /** The output of a program that has to succeed. */
    public String success() {
        if (status != 0) {
            throw new IllegalStateException("Status " + status + ":\n" + out + err);
        }
        return out;
    }

    /** What a program said that has to give up. */
    public String failure() {
        if (status == 0) {
            throw new IllegalStateException("It succeeded:\n" + out + err);
        }
        return out + err;
    }
}
