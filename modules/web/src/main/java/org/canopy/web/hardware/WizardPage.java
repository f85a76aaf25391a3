package org.canopy.web.hardware;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.hardware.SoftwareModuleManager;
import org.canopy.managers.writing.Previews;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** Creates a software module over several steps. Each step previews the draft so far, and only the last one writes. */
@Named
@ViewScoped
public class WizardPage extends AsksForReason implements Drafting {
    public enum Step {
        MODULE,
        NODE,
        PINS,
        CODES,
        WIRING,
        REVIEW
    }

    private static final RecordType<SoftwareModuleDto> MODULE = RecordType.of(SoftwareModuleDto.class);
    private static final RecordType<NodeDto> NODE = RecordType.of(NodeDto.class);

    private final Map<Step, FieldSet> fields = new EnumMap<>(Step.class);
    private final Map<Step, Values> entered = new EnumMap<>(Step.class);
    private Step step = Step.MODULE;
    private @Nullable Object hardwareId;
    private List<WizardPin> pins = List.of();
    private @Nullable DataPresenter changes;
    private @Nullable Draft resumed;

    @Inject
    Work work;

    @Inject
    Forms forms;

    @Inject
    Managers managers;

    @Inject
    SoftwareModuleManager modules;

    @Inject
    Previews previews;

    @Inject
    Presenters presenters;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        work.require(modules.policy().create(), work.requireBus().place());
        Values start = Values.of(
                "hardwareModuleId", work.address().number("hardwareModuleId").orElse(null));
        for (Step each : Step.values()) {
            fields.put(each, forms.fieldSet(MODULE, fieldsOf(each), start));
        }
    }

    public Step step() {
        return step;
    }

    public List<Step> steps() {
        return List.of(Step.values());
    }

    public Phrase titleOf(Step step) {
        return Notation.title(step);
    }

    public Phrase advice() {
        return Phrase.of("wizard." + Notation.code(step));
    }

    public FieldSet fields() {
        return requireNonNull(fields.get(step));
    }

    public List<WizardPin> pins() {
        return step == Step.PINS
                ? pins
                : pins.stream().filter(WizardPin::isTaken).toList();
    }

    public @Nullable DataPresenter changes() {
        return step == Step.REVIEW ? changes : null;
    }

    @Override
    public DraftMark draftMark() {
        return new DraftMark(work.address(), Phrase.of("wizard.title"));
    }

    /** The steps are gone through again, and each has what was typed into it. */
    @Override
    public void resume(Draft draft) {
        resumed = draft;
        fields.values().forEach(ofStep -> ofStep.retype(draft));
        pins.forEach(pin -> pin.retype(draft));
        draft.reason().ifPresent(this::setReason);
    }

    public void back() {
        step = steps().get(Math.max(0, steps().indexOf(step) - 1));
    }

    public void next() {
        fields().submit(values -> {
                    entered.put(step, values);
                    return previews.changesOf(this::create);
                })
                .ifPresent(planned -> {
                    step = steps().get(steps().indexOf(step) + 1);
                    prepare(planned);
                });
    }

    public void finish() {
        fields().submit(nothing -> create()).ifPresent(module -> {
            draftMark().saved();
            notices.done(Phrase.of("form.saved"));
            Browser.goTo(Address.ofRecord(MODULE, module.id(), work.place()));
        });
    }

    private static List<Field> fieldsOf(Step step) {
        return switch (step) {
            case MODULE ->
                Stream.of("hardwareModuleId", "partNumber", "softwareVersion", "releasedOn", "description")
                        .map(MODULE::field)
                        .toList();
            case NODE -> List.of(MODULE.field("nodeId"), NODE.field("name"), NODE.field("number"));
            case CODES -> List.of(MODULE.field("functionCodeIds"));
            default -> List.of();
        };
    }

    /** What later steps hold may not suit an earlier one that was changed, so they count only once they are reached again. */
    private Values upTo(Step wanted) {
        return wanted.compareTo(step) <= 0 ? entered.getOrDefault(wanted, Values.NONE) : Values.NONE;
    }

    private SoftwareModuleDto create() {
        Values node = upTo(Step.NODE);
        boolean newNode = node.get("name") != null || node.get("number") != null;
        if (newNode && node.get("nodeId") != null) {
            throw new InvalidException(Problem.inField("nodeId", Phrase.of("wizard.oneNode")));
        }
        List<Values> taken = step.compareTo(Step.PINS) < 0
                ? List.of()
                : pins.stream()
                        .filter(WizardPin::isTaken)
                        .map(pin -> pin.values(step.compareTo(Step.WIRING) >= 0))
                        .toList();
        return modules.assemble(
                withReason(work.context()),
                upTo(Step.MODULE).with(node.only(MODULE::has)).with(upTo(Step.CODES)),
                newNode ? node.only(NODE::has) : null,
                taken);
    }

    private void prepare(List<RecordChange> planned) {
        Object chosenHardware = upTo(Step.MODULE).get("hardwareModuleId");
        if (!Objects.equals(hardwareId, chosenHardware)) {
            hardwareId = chosenHardware;
            pins = pinsOfHardware();
            Optional.ofNullable(resumed).ifPresent(draft -> pins.forEach(pin -> pin.retype(draft)));
        }
        if (step == Step.WIRING) {
            List<Long> ids = new FieldValue(
                            MODULE.field("functionCodeIds"), upTo(Step.CODES).get("functionCodeIds"))
                    .referencedIds();
            List<FunctionCodeDto> approved = all(FunctionCodeDto.class, Filter.in("id", ids), "number");
            pins.forEach(pin -> pin.offer(approved, work.context().languages()));
        } else if (step == Step.REVIEW) {
            changes = presenters.create("changes", ChangeLine.sourceOf(planned, work.context()), Use.PREVIEW);
        }
    }

    private List<WizardPin> pinsOfHardware() {
        Filter ofHardware = Filter.equal("hardwareModuleId", hardwareId);
        Map<Long, String> connectors = managers.of(ConnectorDto.class)
                .choices(
                        work.context(),
                        new Filter.ReferredBy(HardwarePinDto.class, "connectorId", ofHardware),
                        Integer.MAX_VALUE);
        Map<Long, ConnectorFunctionDto> functions = all(
                        ConnectorFunctionDto.class,
                        new Filter.ReferredBy(HardwarePinDto.class, "connectorFunctionId", ofHardware))
                .stream()
                .collect(toMap(Dto::id, Function.identity()));
        return all(HardwarePinDto.class, ofHardware, "connector.code", "hardwarePin").stream()
                .map(pin -> new WizardPin(
                        pin,
                        requireNonNull(connectors.get(pin.connectorId())),
                        functions.get(pin.connectorFunctionId()),
                        work.context().languages()))
                .toList();
    }

    private <D extends Dto> List<D> all(Class<D> table, Filter filter, String... order) {
        return managers.all(
                work.context(),
                RecordType.of(table),
                Query.of(filter, Stream.of(order).map(Sort::by).toArray(Sort[]::new)));
    }
}
