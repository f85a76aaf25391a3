package org.canopy.dto.analysis;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.log.Curve;

/**
 * What the chosen time and channel of a log hold.
 *
 * @param events remote and error frames and the like, in the whole log
 * @param channels those of the whole log
 * @param lines the first frames that hold a chosen signal
 * @param matchingFrames how many such frames there are
 */
public record LogReport(
        long frames,
        long unknownFrames,
        long wrongLengthFrames,
        long events,
        long unreadableLines,
        List<String> channels,
        List<LoggedSignal> signals,
        List<LogProblem> problems,
        List<LogLine> lines,
        long matchingFrames,
        List<Plot> plots)
        implements Serializable {
    public record Plot(String name, String unit, List<Curve.Point> points) implements Serializable {}
}
