package org.canopy.managers.writing;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.canopy.can.network.Definitions;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;
import org.jspecify.annotations.Nullable;

/** A short text that differs between any two change sets. */
final class Fingerprint {
    private static final int BYTES = 16;

    private Fingerprint() {}

    static String of(ChangeSet changes) {
        MessageDigest digest = sha256();
        changes.changes().forEach(change -> digest.update(hashesOf(change)));
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }

    /** All fields, with the version that the record is changed from. The time of a write is not that of its preview. */
    private static byte[] hashesOf(RowChange<? extends Dto> change) {
        List<Field> fields = change.type().fields();
        ByteBuffer hashes = ByteBuffer.allocate(Integer.BYTES * (fields.size() + 2))
                .putInt(hashOf(change.action()))
                .putInt(hashOf(change.type().name()));
        for (Field field : fields) {
            hashes.putInt(field.kind() == Kind.INSTANT ? 0 : hashOf(field.valueIn(change.record())));
        }
        return hashes.array();
    }

    /** The same on every server, which the hash code of an enum, or of what holds one, is not. */
    private static int hashOf(@Nullable Object value) {
        return value == null
                ? -1
                : (value instanceof Enum<?> || value instanceof Definitions ? value.toString() : value).hashCode();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
