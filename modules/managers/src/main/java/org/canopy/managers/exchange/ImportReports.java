package org.canopy.managers.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.rules.Violation;
import org.canopy.managers.writing.Refusal;
import org.canopy.managers.writing.Write;

/** Ends the write of a file that goes onto one bus. */
public final class ImportReports {
    /** Only a preview lists locks. */
    public record Outcome(List<RecordChange> changes, long baseRevision, String plan, List<Phrase> locks) {}

    private static final int REPORTED = 100;

    private ImportReports() {}

    /** Commits it, or for a preview says what that would do. */
    public static Outcome finish(Write write, Phrase refused) {
        Consumer<List<Violation>> refusal = refusal(write, refused);

        List<RecordChange> changes = write.list();
        long baseRevision = write.baseRevision();
        if (!write.isPreview()) {
            write.commit(refusal);
            return new Outcome(changes, baseRevision, write.plan(), List.of());
        }
        Optional.of(write.violations())
                .filter(violations -> !violations.isEmpty())
                .ifPresent(refusal);
        return new Outcome(changes, baseRevision, write.plan(), write.locksInTheWay());
    }

    /** Refuses a file for what the rules have against it. */
    public static Consumer<List<Violation>> refusal(Write write, Phrase refused) {
        return violations -> {
            List<Problem> problems = violations.stream()
                    .flatMap(violation -> causesOf(write, violation))
                    .distinct()
                    .limit(REPORTED)
                    .map(cause -> Problem.atLine(0, cause))
                    .toList();
            throw violations.stream().anyMatch(violation -> violation.kind() == Violation.Kind.IN_USE)
                    ? new InUseException(Phrase.of("import.cutsLinks"), problems)
                    : new InvalidException(refused, problems);
        };
    }

    /** Each link that the file would cut is named by itself. */
    private static Stream<Phrase> causesOf(Write write, Violation violation) {
        ChangeSet changes = write.changes();
        Dto record = changes.findEver(
                        violation.record().type(), violation.record().id())
                .orElseThrow();
        List<Phrase> links = new ArrayList<>();
        for (RecordKey other : violation.kind() == Violation.Kind.IN_USE ? violation.others() : List.<RecordKey>of()) {
            Dto user = changes.findEver(other.type(), other.id()).orElseThrow();
            if (record instanceof NodeDto node && user instanceof SoftwareModuleDto module) {
                links.add(Phrase.of("import.cutsNode", node.name(), module.partNumber()));
            } else if (record instanceof SignalDto signal && user instanceof FunctionCodeDto code) {
                links.add(Phrase.of(
                        "import.cutsSignal",
                        signal.name(),
                        changes.before()
                                .get(MessageDto.class, signal.messageId())
                                .name(),
                        code.number()));
            }
        }
        return (links.isEmpty() ? Refusal.naming(List.of(violation), write.captions()) : links).stream();
    }
}
