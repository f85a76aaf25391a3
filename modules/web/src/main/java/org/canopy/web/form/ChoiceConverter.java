package org.canopy.web.form;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.FacesConverter;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Carries a choice through the browser. Only its id is used afterwards, and the manager checks that. */
@FacesConverter("choice")
public class ChoiceConverter implements Converter<Choice> {
    @Override
    public String getAsString(FacesContext faces, UIComponent component, @Nullable Choice choice) {
        return choice == null ? "" : choice.id() + ":" + URLEncoder.encode(choice.label(), StandardCharsets.UTF_8);
    }

    @Override
    public @Nullable Choice getAsObject(FacesContext faces, UIComponent component, @Nullable String text) {
        if (text == null || !text.matches("\\d{1,18}:(?:[\\w.*+-]|%\\p{XDigit}{2})*+")) {
            return null;
        }
        String[] parts = text.split(":", 2);
        return new Choice(Long.parseLong(parts[0]), URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
    }
}
