package org.canopy.managers.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.check.Severity;
import org.canopy.dao.network.StoredMessage;
import org.canopy.dto.error.Problem;

/** The error findings of a message. An edit may leave one that a file brought, but may not add one. */
record Errors(Map<Identity, Finding> findings) {
    static final Errors NONE = new Errors(Map.of());

    private static final int REPORTED = 20;

    /** By ids, so that an old error is still the old one after a rename. */
    record Identity(Rule rule, List<Long> signalIds) {}

    static Errors in(StoredMessage stored) {
        return among(stored, Checks.of(stored.message()));
    }

    /** Also looks at this signal alone, because the overlaps of a whole message are listed only up to a limit. */
    static Errors around(StoredMessage stored, long signalId) {
        List<Finding> findings = new ArrayList<>(Checks.of(stored.message()));
        stored.keyOf(signalId).ifPresent(key -> findings.addAll(Checks.involving(stored.message(), key)));
        return among(stored, findings);
    }

    List<Problem> beyond(Errors old, Function<Rule, String> fieldToBlame) {
        return findings.entrySet().stream()
                .filter(error -> !old.findings.containsKey(error.getKey()))
                .map(Map.Entry::getValue)
                .map(finding -> Problem.inField(fieldToBlame.apply(finding.rule()), finding.message()))
                .limit(REPORTED)
                .toList();
    }

    private static Errors among(StoredMessage stored, List<Finding> findings) {
        Map<Identity, Finding> errors = new LinkedHashMap<>();
        for (Finding finding : findings) {
            if (finding.rule().severity() == Severity.ERROR) {
                errors.put(new Identity(finding.rule(), stored.signalIdsOf(finding)), finding);
            }
        }
        return new Errors(errors);
    }
}
