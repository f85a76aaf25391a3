package org.canopy.dto.exchange;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.canopy.can.network.ByteOrder;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * How a sheet of a communication matrix is read, and what comes of it.
 *
 * @param options as they were given, with the sheet, the profile and the proposed answers filled in
 * @param sheets all of the file's
 * @param profiles those of the site that fit the sheet
 * @param known whether a profile or Canopy's own layout leaves nothing to check
 * @param signals the first ones
 */
public record MatrixView(
        MatrixOptions options,
        List<String> sheets,
        List<String> profiles,
        SheetMapping mapping,
        boolean known,
        Questions questions,
        int messageCount,
        int signalCount,
        List<Line> signals,
        List<Problem> faults,
        List<Problem> warnings)
        implements Serializable {
    /** What a sheet leaves to its user. */
    public record Questions(boolean byteOrder, boolean motorolaStartBit) implements Serializable {
        public static final Questions NONE = new Questions(false, false);

        public Questions and(Questions others) {
            return new Questions(byteOrder || others.byteOrder, motorolaStartBit || others.motorolaStartBit);
        }
    }

    /** A signal in its message. */
    @Table("matrix-signals")
    public record Line(
            @Searched String messageName,
            String canId,
            @Searched String name,
            int startBit,
            int length,
            ByteOrder byteOrder,
            boolean signed,
            BigDecimal factor,
            BigDecimal offset,
            String unit,
            @Nullable BigDecimal startValue,
            String senders,
            String receivers,
            String valueLabels)
            implements Serializable {}
}
