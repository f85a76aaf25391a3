package org.canopy.rest.openapi;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeValue;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.rest.json.Member;
import org.canopy.rest.json.ToJson;

/**
 * The JSON Schemas of what {@link ToJson} writes and {@link RecordInput} reads.
 *
 * @param named gets the schema of each record that is referred to
 */
record Schemas(ObjectNode named) {
    static String nameOf(Class<?> record) {
        return record.getSimpleName().replaceFirst("Dto$", "");
    }

    static ObjectNode typed(String type) {
        return empty().put("type", type);
    }

    static ObjectNode file() {
        return typed("string").put("format", "binary");
    }

    ObjectNode of(Type declared) {
        if (declared instanceof ParameterizedType list) {
            return typed("array").set("items", of(list.getActualTypeArguments()[0]));
        }
        Class<?> type = (Class<?>) declared;
        return switch (type.getSimpleName()) {
            case "Object" -> empty();
            case "String", "Phrase" -> typed("string");
            case "boolean", "Boolean" -> typed("boolean");
            case "int", "Integer" -> typed("integer").put("format", "int32");
            case "long", "Long" -> typed("integer").put("format", "int64");
            case "double", "Double" -> typed("number");
            case "BigDecimal", "BigInteger" -> typed("string").put("format", "decimal");
            case "Instant" -> typed("string").put("format", "date-time");
            case "LocalDate" -> typed("string").put("format", "date");
            case "Texts" -> texts(typed("string"));
            default -> type.isEnum() ? choice(type) : define(nameOf(type), schema -> describe(type, schema));
        };
    }

    ObjectNode ofPage(RecordType<?> type) {
        return ofPage(type.javaType());
    }

    ObjectNode ofPage(Class<?> item) {
        return define(nameOf(item) + "Page", schema -> {
            add(schema, "total", of(long.class), true);
            add(schema, "items", typed("array").set("items", of(item)), true);
        });
    }

    ObjectNode ofNew(RecordType<?> type) {
        return define(
                "New" + nameOf(type.javaType()).replaceFirst("^New", ""),
                schema -> type.allFields().stream()
                        .filter(field -> field.access() != Access.Mode.READ_ONLY || field.holds(Attribute.class))
                        .forEach(field -> {
                            ObjectNode value = input(
                                    field,
                                    field.isNullable() ? orNull(of(field.genericType())) : of(field.genericType()));
                            if (field.initial() != null) {
                                value.set("default", new ToJson(Locale.ENGLISH).of(field.initial()));
                            }
                            // The parts of an id can stand for it.
                            add(
                                    schema,
                                    field.name(),
                                    value,
                                    field.isRequired()
                                            && !(field.name().equals("canId")
                                                    && type.findField("pgn").isPresent()));
                        }));
    }

    ObjectNode ofPatch(RecordType<?> type) {
        return define(
                nameOf(type.javaType()) + "Patch",
                schema -> type.allFields().stream()
                        .filter(field -> field.access() == Access.Mode.READ_WRITE
                                || field.isSecret()
                                || field.holds(Attribute.class))
                        .forEach(field -> {
                            ObjectNode value = field.kind() == Kind.TEXTS
                                    ? texts(orNull(typed("string")))
                                    : of(field.genericType());
                            add(schema, field.name(), input(field, field.isRequired() ? value : orNull(value)), false);
                        }));
    }

    ObjectNode ofFilter(Field field) {
        return switch (field.kind()) {
            case TEXTS, TAGS -> of(String.class);
            case REFERENCES -> of(Long.class);
            default -> of(field.type());
        };
    }

    ObjectNode withText(ObjectNode record, String name) {
        ObjectNode addition = typed("object");
        add(addition, name, of(String.class), true);
        return empty().set("allOf", named.arrayNode().add(record).add(addition));
    }

    private void describe(Class<?> record, ObjectNode schema) {
        if (record == AttributeValue.class) {
            add(schema.put("minProperties", 1).put("maxProperties", 1), "text", of(String.class), false);
            add(schema, "number", of(BigDecimal.class), false);
        } else if (record == Problem.class) {
            add(schema, "field", of(String.class), false);
            add(schema, "line", of(int.class), false);
            add(schema, "message", of(String.class), true);
        } else {
            Member.of(record).stream().filter(member -> !member.secret()).forEach(member -> {
                ObjectNode value = of(member.type());
                add(schema, member.name(), member.nullable() ? orNull(value) : value, true);
            });
            if (Attributed.class.isAssignableFrom(record)) {
                RecordType.of(record)
                        .derivedFields()
                        .forEach(field -> add(
                                schema,
                                field.name(),
                                field.isNullable() ? orNull(of(field.genericType())) : of(field.genericType()),
                                true));
            }
        }
    }

    /** Limits are stated for input only, because a file may have brought a value that an edit could not. */
    private static ObjectNode input(Field field, ObjectNode schema) {
        schema.put("title", field.title().toString());
        field.annotation(Min.class).ifPresent(min -> schema.put("minimum", min.value()));
        field.annotation(Max.class).ifPresent(max -> schema.put("maximum", max.value()));
        field.annotation(Size.class)
                .ifPresent(size -> schema.put("minLength", size.min()).put("maxLength", size.max()));
        field.reference()
                .ifPresent(reference ->
                        schema.put("description", "Refers to /" + field.target().name() + "."));
        return field.isSecret() ? schema.put("writeOnly", true) : schema;
    }

    private ObjectNode define(String name, Consumer<ObjectNode> description) {
        if (!named.has(name)) {
            description.accept(named.putObject(name).put("type", "object"));
        }
        return empty().put("$ref", "#/components/schemas/" + name);
    }

    static void add(ObjectNode object, String name, ObjectNode value, boolean required) {
        object.withObjectProperty("properties").set(name, value);
        if (required) {
            object.withArrayProperty("required").add(name);
        }
    }

    private static ObjectNode choice(Class<?> type) {
        ObjectNode schema = typed("string");
        Stream.of(type.getEnumConstants())
                .forEach(choice -> schema.withArrayProperty("enum").add(Notation.code((Enum<?>) choice)));
        return schema;
    }

    private static ObjectNode texts(ObjectNode text) {
        return typed("object")
                .put("description", "A text for each language tag.")
                .set("additionalProperties", text);
    }

    private static ObjectNode orNull(ObjectNode schema) {
        if (schema.has("type") && !schema.has("enum")) {
            return schema.set("type", schema.arrayNode().add(schema.get("type")).add("null"));
        }
        return empty().set("anyOf", schema.arrayNode().add(schema).add(typed("null")));
    }

    private static ObjectNode empty() {
        return JsonNodeFactory.instance.objectNode();
    }
}
