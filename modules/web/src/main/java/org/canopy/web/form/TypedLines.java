package org.canopy.web.form;

import java.util.ArrayList;
import java.util.List;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueLines;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Field;

/** Reads value labels ({@code 0 = Off}) and multiplexing ({@code Mode = 1, 4-6}), one on each line. */
final class TypedLines {
    private TypedLines() {}

    static List<Object> read(Field field, String text) {
        boolean labels = field.holds(ValueLabel.class);
        List<Object> entries = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).stripLeading();
            if (!line.isEmpty()) {
                Phrase fault = Phrase.of(labels ? "invalid.labelLine" : "invalid.selectorLine", index + 1);
                entries.add((labels ? ValueLines.label(line) : ValueLines.selector(line))
                        .orElseThrow(() -> new InvalidException(Problem.inField(field.name(), fault))));
            }
        }
        return entries;
    }
}
