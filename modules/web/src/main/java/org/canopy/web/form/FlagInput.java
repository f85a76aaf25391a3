package org.canopy.web.form;

import java.util.List;
import java.util.Map;
import org.canopy.dto.schema.Field;

public final class FlagInput extends Input {
    private final boolean original;
    private boolean on;

    FlagInput(Field field, boolean on, InputSetting setting) {
        super(field, setting);
        this.original = on;
        this.on = on;
    }

    @Override
    public String control() {
        return "flag";
    }

    @Override
    Map<String, List<String>> typed() {
        return Map.of(field().name(), List.of(Boolean.toString(on)));
    }

    @Override
    void retype(Map<String, List<String>> typed) {
        textIn(typed).map(Boolean::valueOf).ifPresent(this::setOn);
    }

    @Override
    public boolean isTouched() {
        return on != original;
    }

    @Override
    Object value() {
        return on;
    }

    public boolean isOn() {
        return on;
    }

    public void setOn(boolean on) {
        this.on = on;
    }
}
