package org.canopy.dto.exchange;

/** The steps of an import, in order, for showing progress. */
public enum ImportStage {
    READING,
    COMPARING,
    SAVING
}
