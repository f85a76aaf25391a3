package org.canopy.formats.matrix;

import java.util.List;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.StartBitConvention;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a matrix.
 *
 * @param columns for each column the key of its {@link Meaning}, or an empty text to leave it out; none for the suggestions
 * @param byteOrder for a sheet that states none
 * @param motorolaStartBit for a sheet that says only Motorola
 */
public record MatrixChoices(
        List<String> columns,
        @Nullable MatrixProfile profile,
        @Nullable ByteOrder byteOrder,
        @Nullable StartBitConvention motorolaStartBit) {
    public static final MatrixChoices NONE = new MatrixChoices(List.of(), null, null, null);

    /** The profile answers what the user has not. */
    public MatrixChoices {
        byteOrder = byteOrder != null || profile == null ? byteOrder : profile.byteOrder();
        motorolaStartBit = motorolaStartBit != null || profile == null ? motorolaStartBit : profile.motorolaStartBit();
    }
}
