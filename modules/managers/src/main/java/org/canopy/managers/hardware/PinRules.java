package org.canopy.managers.hardware;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.network.BusController;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.Faults;
import org.jspecify.annotations.Nullable;

/**
 * A pin has only function codes that are approved for its module and fit its direction. Pins, modules, codes and
 * connector functions can all break that, so each of them asks here.
 */
@ApplicationScoped
public class PinRules {
    private static final int REPORTED = 20;
    private static final Filter RESERVED = Filter.present("holderId");
    private static final Filter HAS_A_CODE = new Filter.Any(
            SoftwarePinDto.CODE_FIELDS.stream().map(Filter::present).toList());

    @Inject
    Controller<SoftwarePinDto> pins;

    @Inject
    Controller<SoftwareModuleDto> modules;

    @Inject
    Controller<FunctionCodeDto> codes;

    @Inject
    Controller<ConnectorFunctionDto> functions;

    @Inject
    BusController buses;

    /** The pins that have this code. */
    public static Filter having(long codeId) {
        return new Filter.Any(SoftwarePinDto.CODE_FIELDS.stream()
                .map(field -> Filter.equal(field, codeId))
                .toList());
    }

    /** The field is null to blame the pin's own, which holds the code. */
    public List<Problem> breaches(WorkContext context, Filter among, @Nullable String fieldToBlame) {
        return pins.all(among.and(HAS_A_CODE)).stream()
                .flatMap(pin -> breachesOf(context, pin, fieldToBlame).stream())
                .distinct()
                .limit(REPORTED)
                .toList();
    }

    public List<Problem> breachesOf(WorkContext context, SoftwarePinDto pin, @Nullable String fieldToBlame) {
        List<Problem> problems = new ArrayList<>();
        pin.codeIds()
                .forEach((field, codeId) -> breach(pin, codes.find(codeId).orElseThrow())
                        .map(breach -> mayRead(context, pin) ? breach : Phrase.of("pin.elsewhere"))
                        .ifPresent(breach ->
                                problems.add(Problem.inField(requireNonNullElse(fieldToBlame, field), breach))));
        return problems;
    }

    public void requireSound(WorkContext context, Filter among, @Nullable String fieldToBlame) {
        new Faults().addAll(breaches(context, among, fieldToBlame)).requireNone();
    }

    /** An approval would keep the holder from freeing the number. */
    public List<Problem> reservedApprovals(Filter amongModules) {
        return modules.all(amongModules.and(new Filter.Linked("functionCodeIds", RESERVED))).stream()
                .flatMap(module -> reservedApprovalsOf(module).stream())
                .distinct()
                .limit(REPORTED)
                .toList();
    }

    public List<Problem> reservedApprovalsOf(SoftwareModuleDto module) {
        return module.functionCodeIds().isEmpty()
                ? List.of()
                : codes.all(RESERVED.and(Filter.in("id", module.functionCodeIds()))).stream()
                        .map(code -> Problem.inField("functionCodeIds", Phrase.of("code.onlyReserved", code.number())))
                        .limit(REPORTED)
                        .toList();
    }

    private Optional<Phrase> breach(SoftwarePinDto pin, FunctionCodeDto code) {
        return breach(
                modules.find(pin.softwareModuleId()).orElseThrow(),
                pin,
                Optional.ofNullable(pin.connectorFunctionId()).flatMap(functions::find),
                code);
    }

    public static Optional<Phrase> breach(
            SoftwareModuleDto module,
            SoftwarePinDto pin,
            Optional<ConnectorFunctionDto> function,
            FunctionCodeDto code) {
        if (!module.functionCodeIds().contains(code.id())) {
            return Optional.of(Phrase.of("pin.notApproved", pin.softwarePin(), module.partNumber(), code.number()));
        } else if (function.isEmpty()) {
            return Optional.of(Phrase.of("pin.noDirection", pin.softwarePin(), module.partNumber(), code.number()));
        }
        String key = code.input() ? "pin.noInput" : code.output() ? "pin.noOutput" : "pin.codeWithoutDirection";
        return function.filter(found -> !code.fits(found))
                .map(found -> Phrase.of(key, pin.softwarePin(), module.partNumber(), code.number(), found.code()));
    }

    private boolean mayRead(WorkContext context, SoftwarePinDto pin) {
        return context.actor()
                .may(
                        Right.READ_SITE,
                        requireNonNull(buses.placesOf(Set.of(pin.busId())).get(pin.busId())));
    }
}
