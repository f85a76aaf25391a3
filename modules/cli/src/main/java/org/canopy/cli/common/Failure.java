package org.canopy.cli.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Ends the command with a message for the user and no stack trace. */
public final class Failure extends RuntimeException {
    public Failure(String message) {
        super(message);
    }

    public Failure(String message, Throwable cause) {
        super(message, cause);
    }

    public static Failure at(Path file, IOException cause) {
        return new Failure(file + ": " + reason(cause), cause);
    }

    // The JDK's message for these is only the file's name.
    private static @Nullable String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "No such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "A file is in the way";
        }
        return cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
    }
}
