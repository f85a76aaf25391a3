package org.canopy.dto.grid;

import java.io.Serializable;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Field;

/**
 * A column of cells that hold texts, as those of a spreadsheet do.
 *
 * @param key the field's name, and for a translated text its language
 * @param initial what a new row starts with
 * @param fallback what holds while the cell is empty
 * @param options the texts to choose from. Each has the cells that come with it
 * @param closed whether no other text will do
 */
public record GridColumn(
        String key,
        Field field,
        Phrase title,
        String initial,
        String fallback,
        Map<String, Map<String, String>> options,
        boolean closed)
        implements Serializable {}
