package org.canopy.web.hardware;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.web.draft.Draft;
import org.canopy.web.form.Choice;
import org.jspecify.annotations.Nullable;

/** A pin of the hardware module, and what the wizard makes of it. */
public final class WizardPin implements Serializable {
    private final HardwarePinDto pin;
    private final String place;
    private final @Nullable ConnectorFunctionDto function;
    private final String remark;
    private boolean taken = true;
    private List<Choice> options = List.of();
    private long codeId;

    WizardPin(HardwarePinDto pin, String connector, @Nullable ConnectorFunctionDto function, LanguageChoice languages) {
        this.pin = pin;
        this.place = connector + "." + pin.hardwarePin();
        this.function = function;
        this.remark = pin.remark().in(languages);
    }

    public String title() {
        return place + " " + pin.softwarePin() + (function == null ? "" : " (" + function.code() + ")");
    }

    /** The name of one of its controls in a draft. */
    public String field(String control) {
        return "pin" + pin.id() + "." + control;
    }

    void retype(Draft draft) {
        draft.text(field("taken")).map(Boolean::valueOf).ifPresent(this::setTaken);
        draft.text(field("code")).flatMap(Notation::wholeNumber).ifPresent(this::setCodeId);
    }

    public String remark() {
        return remark;
    }

    public List<Choice> options() {
        return options;
    }

    /** Offers those of the approved codes that fit its direction, and forgets a choice that is not among them. */
    void offer(List<FunctionCodeDto> approved, LanguageChoice languages) {
        options = approved.stream()
                .filter(code -> function != null && function.runs(code))
                .map(code -> new Choice(
                        code.id(), RecordType.of(FunctionCodeDto.class).captionOf(code, languages)))
                .toList();
        if (options.stream().noneMatch(option -> option.id() == codeId)) {
            codeId = 0;
        }
    }

    Values values(boolean withCode) {
        return withCode && codeId != 0
                ? pin.wiring().with("defaultCodeId", codeId).with("configuredCodeId", codeId)
                : pin.wiring();
    }

    public boolean isTaken() {
        return taken;
    }

    public void setTaken(boolean taken) {
        this.taken = taken;
    }

    public long getCodeId() {
        return codeId;
    }

    public void setCodeId(long codeId) {
        this.codeId = codeId;
    }
}
