package org.canopy.cli.client;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.canopy.cli.common.Failure;

/** Delivers bytes whole, or fails and leaves what was there. */
final class Output {
    private Output() {}

    static void toStandardOutput(byte[] content) {
        System.out.writeBytes(content);
        if (System.out.checkError()) {
            throw new Failure("Could not write to standard output.");
        }
    }

    static void toFile(Path file, byte[] content) {
        try {
            if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // Nothing to lose here, and a pipe or a device must not be replaced.
                Files.write(file, content);
            }
        } catch (IOException e) {
            throw Failure.at(file, e);
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling(".canopy-" + UUID.randomUUID());
        try {
            Files.copy(file, draft, COPY_ATTRIBUTES);
            Files.write(draft, content);
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
