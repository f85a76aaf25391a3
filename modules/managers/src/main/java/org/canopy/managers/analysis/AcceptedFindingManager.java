package org.canopy.managers.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class AcceptedFindingManager extends GenericManager<AcceptedFindingDto> {
    public AcceptedFindingManager() {
        super(Policy.NETWORK);
    }

    @Override
    protected List<Problem> faultsOf(
            WorkContext context, @Nullable AcceptedFindingDto before, AcceptedFindingDto after) {
        List<String> rules = Stream.of(Rule.values()).map(Rule::code).toList();
        return rules.contains(after.rule())
                ? List.of()
                : List.of(Problem.inField("rule", Phrase.of("invalid.choice", String.join(", ", rules))));
    }
}
