package org.canopy.rest.exchange;

import java.util.List;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.StartBitConvention;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

/** What a script says about a communication matrix. */
final class MatrixParameters {
    static final Option SHEET = Option.text("sheet", "The sheet of a workbook that holds the matrix.");
    static final Option PROFILE = Option.text("profile", "The name of the site's profile by which a matrix is read.");
    static final Option BYTE_ORDER =
            Option.choice("byteOrder", "For a matrix that has no column for it.", "intel", "motorola");
    static final Option MOTOROLA = Option.choice(
            "motorolaStartBit", "Which end the start bit is where a matrix says only Motorola.", "msb", "lsb");

    private MatrixParameters() {}

    static MatrixOptions in(Parameters given) {
        return new MatrixOptions(
                given.get(SHEET),
                given.get(PROFILE),
                List.of(),
                given.choice(BYTE_ORDER, ByteOrder.class).orElse(null),
                given.choice(MOTOROLA, StartBitConvention.class).orElse(null));
    }
}
