package org.canopy.web.form;

import java.io.Serializable;
import org.canopy.dto.schema.Values;
import org.canopy.web.cell.Cell;

/**
 * What a save would change, while it waits for the user to save again.
 *
 * @param followers how many other records change with it
 */
public record Review(Values values, Cell differences, int followers) implements Serializable {}
