package org.canopy.managers.sheets;

import java.util.List;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.SheetOptions;

/** A spreadsheet that is ready to go in. Each of its sheets comes after those that it refers to. */
record SheetFile(String name, List<MappedSheet> sheets, List<RowRemark> remarks, SheetOptions.OnConflict onConflict) {
    int size() {
        return sheets.stream().mapToInt(MappedSheet::size).sum();
    }
}
