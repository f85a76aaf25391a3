package org.canopy.dto.history;

import java.util.List;
import org.canopy.can.text.Phrase;

/**
 * The event of a save on a page that breaks what nodes were built against: the bus's last release.
 *
 * @param causes the differences from that release which the save has brought about
 */
public record BrokenReceivers(String release, List<String> nodes, List<Phrase> causes) {}
