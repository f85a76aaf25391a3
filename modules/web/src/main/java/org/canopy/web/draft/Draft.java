package org.canopy.web.draft;

import static java.util.stream.Collectors.toMap;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.io.Serializable;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.omnifaces.util.Faces;

/**
 * What someone had typed into a form, as drafts.js has kept it in their tab and now hands it back.
 *
 * @param subject that of the form's {@link DraftMark}
 * @param base what the form began from, in the words of that mark
 * @param typed the texts of each control that was changed, by its {@code data-field}
 */
public record Draft(String subject, Address base, Map<String, List<String>> typed) implements Serializable {

    public static Draft posted() {
        try (JsonReader reader = Json.createReader(new StringReader(Faces.getRequestParameter("draft")))) {
            JsonObject draft = reader.readObject();
            JsonObject fields = draft.getJsonObject("fields");
            return new Draft(
                    draft.getString("subject"),
                    Browser.local(draft.getString("base")).orElse(Address.HOME),
                    fields.keySet().stream()
                            .collect(toMap(
                                    name -> name,
                                    name -> fields.getJsonObject(name)
                                            .getJsonArray("texts")
                                            .getValuesAs(JsonString::getString))));
        }
    }

    /** The version of the record that was being changed. */
    public Optional<Integer> version() {
        return base.number(DraftMark.VERSION).map(Long::intValue);
    }

    /** Present if the form showed a conflict that the user had not yet decided. */
    public Optional<Integer> versionBeforeConflict() {
        return base.number(DraftMark.BEFORE_CONFLICT).map(Long::intValue);
    }

    public Optional<String> text(String field) {
        return typed.getOrDefault(field, List.of()).stream().findFirst();
    }

    public Draft only(Set<String> fields) {
        return new Draft(
                subject,
                base,
                typed.keySet().stream().filter(fields::contains).collect(toMap(name -> name, typed::get)));
    }

    public Optional<String> reason() {
        return text("reason");
    }
}
