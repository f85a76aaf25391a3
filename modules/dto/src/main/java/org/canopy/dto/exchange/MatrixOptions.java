package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.StartBitConvention;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a communication matrix.
 *
 * @param sheet null for the likeliest
 * @param profile the name of one of the site's
 * @param columns for each column the key of what it holds, or an empty text to leave it out; none for the suggestions
 * @param byteOrder for a sheet that states none; null to refuse that
 * @param motorolaStartBit for a sheet that says only Motorola; null to refuse that
 */
public record MatrixOptions(
        @Nullable String sheet,
        @Nullable String profile,
        List<String> columns,
        @Nullable ByteOrder byteOrder,
        @Nullable StartBitConvention motorolaStartBit)
        implements Serializable {
    public static final MatrixOptions NONE = new MatrixOptions(null, null, List.of(), null, null);

    public MatrixOptions onSheet(@Nullable String name) {
        return new MatrixOptions(name, profile, columns, byteOrder, motorolaStartBit);
    }

    public MatrixOptions byProfile(@Nullable String name) {
        return new MatrixOptions(sheet, name, columns, byteOrder, motorolaStartBit);
    }

    public MatrixOptions answering(@Nullable ByteOrder order, @Nullable StartBitConvention startBit) {
        return new MatrixOptions(sheet, profile, columns, order, startBit);
    }
}
