package org.canopy.web.form;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.FacesConverter;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries a choice through the browser. Only its id is used afterwards, and the manager checks that. */
@FacesConverter("choice")
public class ChoiceConverter implements Converter<Choice> {
    private static final Pattern CHOSEN = Pattern.compile("chosen:(\\d{1,18}):((?:[\\w.*+-]|%\\p{XDigit}{2})*+)");

    @Override
    public String getAsString(FacesContext faces, UIComponent component, @Nullable Choice choice) {
        return choice == null ? "" : textOf(choice);
    }

    @Override
    public @Nullable Choice getAsObject(FacesContext faces, UIComponent component, @Nullable String text) {
        return text == null ? null : choiceIn(text).orElse(null);
    }

    static String textOf(Choice choice) {
        return "chosen:" + choice.id() + ":" + URLEncoder.encode(choice.label(), StandardCharsets.UTF_8);
    }

    static Optional<Choice> choiceIn(String text) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        Matcher parts = CHOSEN.matcher(text);
        return Optional.of(
                parts.matches()
                        ? new Choice(
                                Long.parseLong(parts.group(1)),
                                URLDecoder.decode(parts.group(2), StandardCharsets.UTF_8))
                        : Choice.typed(text.strip()));
    }
}
