package org.canopy.managers.exchange;

import java.util.Optional;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.StartBitConvention;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.MatrixView;
import org.canopy.formats.matrix.MatrixFile;
import org.canopy.formats.matrix.MatrixProfile;
import org.canopy.formats.matrix.MatrixWorkbook;

/**
 * A sheet as a page reads it: with a proposal in place of each answer that the user has yet to give.
 *
 * @param options with the sheet's name and those proposals
 */
record MatrixReading(MatrixFile file, MatrixOptions options, MatrixView.Questions questions) {
    static MatrixReading of(MatrixWorkbook workbook, SiteProfiles profiles, MatrixOptions given) {
        MatrixOptions options = given.onSheet(workbook.sheet(given.sheet()).name());
        Optional<MatrixProfile> profile = Optional.ofNullable(given.profile()).map(profiles::named);
        MatrixFile file = profiles.open(workbook, options);
        boolean asksOrder =
                file.lacksByteOrder() && profile.map(MatrixProfile::byteOrder).isEmpty();
        if (asksOrder && options.byteOrder() == null) {
            options = options.answering(ByteOrder.INTEL, options.motorolaStartBit());
            file = profiles.open(workbook, options);
        }
        Optional<StartBitConvention> startBit = file.proposedStartBit()
                .filter(any -> profile.map(MatrixProfile::motorolaStartBit).isEmpty());
        if (startBit.isPresent() && options.motorolaStartBit() == null) {
            options = options.answering(options.byteOrder(), startBit.get());
            file = profiles.open(workbook, options);
        }
        return new MatrixReading(file, options, new MatrixView.Questions(asksOrder, startBit.isPresent()));
    }
}
