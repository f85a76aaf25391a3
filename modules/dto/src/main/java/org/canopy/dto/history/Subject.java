package org.canopy.dto.history;

import java.io.Serializable;
import org.canopy.dto.access.Place;

/**
 * A record that someone acted on. What only followed, such as a deleted message's signals, is no subject.
 *
 * @param label as it was then
 */
public record Subject(String table, long id, String label, Action action, Place place) implements Serializable {}
