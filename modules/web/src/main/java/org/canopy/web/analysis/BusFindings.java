package org.canopy.web.analysis;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.check.Severity;
import org.canopy.can.text.Phrase;
import org.canopy.dto.analysis.FindingCounts;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.web.cell.Cell;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.Derivation;

/** Gives each bus its counts of findings. They take a look at the whole bus, so the browser asks for them afterwards. */
@Named
@ApplicationScoped
public class BusFindings implements Derivation {
    @Table(value = "bus-findings", label = "findings")
    public record Declaration(FindingCounts findings) {}

    public record Count(String style, Phrase text) {}

    @Inject
    Work work;

    @Inject
    FindingManager findings;

    @Override
    public RecordType<?> type() {
        return RecordType.of(Declaration.class);
    }

    @Override
    public Map<Long, Values> of(List<? extends Dto> records) {
        return Derivation.only(BusDto.class, records).stream()
                .collect(toMap(
                        BusDto::id,
                        bus -> Values.of(
                                "findings",
                                new Cell.Later(
                                        new Link(
                                                Phrase.of("findings.show")
                                                        .in(work.context().locale()),
                                                Address.of("/findings", bus.place())),
                                        Address.of("/finding-counts", bus.place())))));
    }

    public List<Count> counts() {
        return countsOf(findings.count(work.context(), work.requireBus().id()));
    }

    public static List<Count> countsOf(FindingCounts open) {
        List<Count> counts = Stream.of(
                        count(Severity.ERROR, open.errors()),
                        count(Severity.WARNING, open.warnings()),
                        count(Severity.HINT, open.hints()))
                .flatMap(Optional::stream)
                .toList();
        return counts.isEmpty() ? List.of(new Count("", Phrase.of("findings.none"))) : counts;
    }

    private static Optional<Count> count(Severity severity, long number) {
        String code = Notation.code(severity);
        return number == 0
                ? Optional.empty()
                : Optional.of(new Count(code, Phrase.of("findings." + code + (number == 1 ? "" : "s"), number)));
    }
}
