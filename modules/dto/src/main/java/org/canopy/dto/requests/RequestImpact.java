package org.canopy.dto.requests;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.history.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * What a change request does to the bus that its draft began from.
 *
 * @param behind whether the bus has changed since
 * @param brokenNodes the receivers that its breaking changes concern
 * @param downstream those that they reach through gateways
 * @param loadBefore the share of the bus's time in the worst case; null if no bit rate is known
 */
public record RequestImpact(
        boolean behind,
        int changes,
        int breaking,
        List<String> brokenNodes,
        List<Receiver> downstream,
        List<FindingDto> newFindings,
        List<FindingDto> mendedFindings,
        @Nullable Double loadBefore,
        @Nullable Double loadAfter)
        implements Serializable {

    public RequestImpact withFirstFindings(int most) {
        return new RequestImpact(
                behind,
                changes,
                breaking,
                brokenNodes,
                downstream,
                newFindings.stream().limit(most).toList(),
                mendedFindings.stream().limit(most).toList(),
                loadBefore,
                loadAfter);
    }

    public String behindGateways() {
        return Receiver.textOf(downstream);
    }
}
