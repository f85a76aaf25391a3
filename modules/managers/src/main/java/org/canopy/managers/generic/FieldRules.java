package org.canopy.managers.generic;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.TagList;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.rules.Storable;
import org.jspecify.annotations.Nullable;

/** Checks single values against their declaration, and reports all that fail at once. */
@ApplicationScoped
class FieldRules {
    @Inject
    Validator validator;

    @Inject
    Controller<LanguageDto> languages;

    public void check(RecordType<?> type, Values values) {
        List<Problem> problems = problems(type, values);
        if (!problems.isEmpty()) {
            throw new InvalidException(problems);
        }
    }

    public List<Problem> problems(RecordType<?> type, Values values) {
        return problems(type, values, tag -> languages.count(Filter.equal("tag", tag)) > 0);
    }

    /** For many records: it asks for the languages only once. */
    public Function<Values, List<Problem>> of(RecordType<?> type) {
        Set<String> tags = languages.all(Filter.everything()).stream()
                .map(LanguageDto::tag)
                .collect(toSet());
        return values -> problems(type, values, tags::contains);
    }

    private List<Problem> problems(RecordType<?> type, Values values, Predicate<String> isLanguage) {
        return values.fields().stream()
                .flatMap(
                        name -> fault(type.field(name), values.get(name), isLanguage)
                                .map(fault -> Problem.inField(name, fault))
                                .stream())
                .toList();
    }

    private Optional<Phrase> fault(Field field, @Nullable Object value, Predicate<String> isLanguage) {
        if (value == null) {
            return field.isNullable() ? Optional.empty() : Optional.of(Phrase.of("invalid.required"));
        }
        if (!field.type().isInstance(value)) {
            throw new IllegalArgumentException(field + " cannot hold a " + value.getClass());
        }
        return (field.isMultiline() ? Storable.ofText((String) value) : Storable.faultOf(value))
                .or(() -> value instanceof List<?> tags && field.kind() == Kind.TAGS
                        ? TagList.faultOf(tags)
                        : Optional.empty())
                .or(
                        () -> validator
                                .validateValue(
                                        field.component().getDeclaringRecord(),
                                        field.component().getName(),
                                        value)
                                .stream()
                                .map(FieldRules::phrase)
                                .min(Comparator.comparing(Phrase::key)))
                .or(() -> value instanceof Texts texts ? unknownLanguage(texts, isLanguage) : Optional.empty());
    }

    private static Optional<Phrase> unknownLanguage(Texts texts, Predicate<String> isLanguage) {
        return texts.byLanguage().keySet().stream()
                .filter(isLanguage.negate())
                .findFirst()
                .map(tag -> Phrase.of("invalid.language", tag));
    }

    private static Phrase phrase(ConstraintViolation<?> violation) {
        Annotation constraint = violation.getConstraintDescriptor().getAnnotation();
        if (constraint instanceof NotBlank) {
            return Phrase.of("invalid.required");
        } else if (constraint instanceof Size size) {
            boolean tooShort = violation.getInvalidValue().toString().length() < size.min();
            return tooShort ? Phrase.of("invalid.tooShort", size.min()) : Phrase.of("invalid.tooLong", size.max());
        } else if (constraint instanceof Min min) {
            return Phrase.of("invalid.min", min.value());
        } else if (constraint instanceof Max max) {
            return Phrase.of("invalid.max", max.value());
        } else if (constraint instanceof Positive) {
            return Phrase.of("invalid.positive");
        } else if (constraint instanceof Email) {
            return Phrase.of("invalid.mail");
        }
        return Phrase.of(violation.getMessageTemplate());
    }
}
