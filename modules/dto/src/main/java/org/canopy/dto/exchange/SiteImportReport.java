package org.canopy.dto.exchange;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The buses that files became, or would become.
 *
 * @param warnings about files that hold no network
 * @param busTypes the names of those that a new bus can have
 * @param asking the sources whose sheets leave questions
 * @param matrix the options for all sheets, with the proposed answers to their questions
 * @param plan of a preview, for its {@link PreviewToken}
 */
public record SiteImportReport(
        List<Bus> buses,
        List<Problem> warnings,
        List<String> busTypes,
        MatrixView.Questions questions,
        List<String> asking,
        MatrixOptions matrix,
        String plan,
        List<Phrase> locks)
        implements Serializable {
    /**
     * One network of a file.
     *
     * @param source the file's name, and that of the sheet if the file has several networks
     * @param matrix how its sheet is read; null for a DBC file
     * @param id null for one that is left out, and for a new one in a preview
     * @param busType its name; empty for none
     */
    public record Bus(
            String source,
            @Nullable MatrixOptions matrix,
            Fate fate,
            @Nullable Long id,
            String name,
            String busType,
            int messages,
            int signals,
            List<Problem> faults,
            List<Problem> warnings)
            implements Serializable {}

    public enum Fate {
        CREATED,
        UPDATED,
        LEFT_OUT
    }

    public List<Bus> imported() {
        return buses.stream().filter(bus -> bus.fate() != Fate.LEFT_OUT).toList();
    }
}
