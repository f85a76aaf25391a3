package org.canopy.dto.history;

import java.io.Serializable;

/**
 * One revision in a few words.
 *
 * @param subject the first that the user may read
 * @param subjects how many they may read
 */
public record RecentChange(HistoryEntry entry, Subject subject, long subjects) implements Serializable {}
