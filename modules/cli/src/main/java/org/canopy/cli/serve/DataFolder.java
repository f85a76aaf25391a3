package org.canopy.cli.serve;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.canopy.cli.common.Environment;
import org.canopy.cli.common.Failure;
import org.jspecify.annotations.Nullable;

/** The one folder that a running server writes to. */
public final class DataFolder {
    private final Path root;

    // Kept reachable until the process ends, which frees the lock even after a kill.
    private static @Nullable FileLock lock;

    private DataFolder(Path root) {
        this.root = root;
    }

    public static DataFolder from(Environment environment) {
        return new DataFolder(Path.of(environment.get("CANOPY_DATA").orElse("data"))
                .toAbsolutePath()
                .normalize());
    }

    /** Creates the folder and keeps other servers out of it. */
    public void claim() {
        try {
            if (Files.notExists(root)
                    && root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                // It holds the password hashes and the log.
                Files.setPosixFilePermissions(
                        Files.createDirectories(root), PosixFilePermissions.fromString("rwx------"));
            }
            Files.createDirectories(root.resolve("tmp"));
            lock = FileChannel.open(root.resolve("lock"), CREATE, WRITE).tryLock();
        } catch (IOException e) {
            throw Failure.at(root, e);
        }
        if (lock == null) {
            throw new Failure("Another Canopy is using the data folder " + root + ". Stop it or change CANOPY_DATA.");
        }
    }

    /** Whether another process has claimed it. */
    public boolean isInUse() {
        Path file = root.resolve("lock");
        if (Files.notExists(file)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
            return channel.tryLock() == null;
        } catch (IOException e) {
            throw Failure.at(root, e);
        }
    }

    public Path root() {
        return root;
    }

    public boolean hasDatabase() {
        return Files.exists(databaseFile());
    }

    public Path backups() {
        return root.resolve("backups");
    }

    Path database() {
        return root.resolve("db/canopy");
    }

    Path databaseFile() {
        return Path.of(database() + ".mv.db");
    }

    Path languages() {
        return root.resolve("languages");
    }

    Path log() {
        return root.resolve("log/canopy.log");
    }

    /** WildFly's working files. Nothing in it needs a backup. */
    Path server() {
        return root.resolve("server");
    }
}
