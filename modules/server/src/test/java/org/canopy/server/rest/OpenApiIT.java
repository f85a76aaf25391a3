package org.canopy.server.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.canopy.server.support.Distribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OpenApiIT extends OnOwnBus {
    private JsonNode document;

    @BeforeEach
    void readDocument() {
        document = anonymous.get("openapi.json").expect(200).json();
    }

    @Test
    void everyReferenceResolvesAndEveryOperationHasItsOwnId() {
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(target -> document.at(target.substring(1)).isObject());
        assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
    }

    @Test
    void everyRouteIsGuardedAsItSays() {
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    boolean open = operation.has("security")
                            && operation.get("security").isEmpty();
                    anonymous
                            .sendJson(
                                    method.toUpperCase(Locale.ROOT),
                                    path.substring(1).replace("{id}", "1").replace("{table}", "cycles"),
                                    "")
                            .expect(open ? 200 : 401);
                }));
    }

    @Test
    void everyTableAnswersTheFieldsOfItsSchemaAndFiltersAndSortsByThem() {
        importFile(PUMP);
        List<String> tables = names(document.get("paths")).stream()
                .filter(path -> path.endsWith("/{id}/history"))
                .map(path -> path.split("/", -1)[1])
                .toList();

        assertThat(tables)
                .contains(
                        "sites",
                        "bus-types",
                        "buses",
                        "nodes",
                        "messages",
                        "signals",
                        "users",
                        "grants",
                        "tokens",
                        "languages");
        tables.forEach(this::checkTable);
    }

    @Test
    void aNewRecordRequiresOnlyWhatHasNoInitialValue() {
        assertThat(document.at("/components/schemas/NewSignal/required")
                        .valueStream()
                        .map(JsonNode::asText))
                .containsExactly("messageId", "name", "startBit", "length");
    }

    @Test
    void noRouteOrFieldOfTheCommittedDocumentDisappears() throws IOException {
        ObjectMapper json = new ObjectMapper();
        Set<String> committed = surface(
                json.readTree(Distribution.PROJECT.resolve("docs/openapi.json").toFile()));
        json.writerWithDefaultPrettyPrinter()
                .writeValue(Distribution.HOME.resolveSibling("openapi.json").toFile(), document);
        Set<String> served = surface(document);

        assertThat(committed.stream().filter(part -> !served.contains(part)))
                .as("gone, though scripts rely on it")
                .isEmpty();
        assertThat(served.stream().filter(part -> !committed.contains(part)))
                .as("new: copy target/openapi.json to docs")
                .isEmpty();
    }

    /** Every route, parameter, field, type and choice, as a path into the document. */
    private static Set<String> surface(JsonNode node) {
        Set<String> parts = new TreeSet<>(Set.of(node.isValueNode() ? "=" + node.asText() : ""));
        node.forEachEntry((name, child) -> {
            if (!(child.isTextual() && name.matches("description|summary|title|version"))) {
                surface(child).forEach(part -> parts.add("/" + name + part));
            }
        });
        if (node.isArray()) {
            node.forEach(item -> surface(item)
                    .forEach(part -> parts.add("/" + item.path("name").asText() + part)));
        }
        return parts;
    }

    private void checkTable(String table) {
        JsonNode list = document.get("paths").get("/" + table).get("get");
        JsonNode page = resolve(list.at("/responses/200/content/application~1json/schema"));
        JsonNode record = admin.get(table + "?limit=1").expect(200).json().requiredAt("/items/0");
        assertThat(names(record))
                .isEqualTo(names(resolve(page.at("/properties/items/items")).get("properties")));
        assertThat(admin.get(table + "/" + record.get("id") + "/history").total())
                .isPositive();

        for (String parameter : list.get("parameters").findValuesAsText("name")) {
            String field = parameter.replaceFirst("^field\\.", "");
            JsonNode value = record.path(field);
            if (!value.isMissingNode() && !parameter.equals("offset")) {
                String text = value.isContainerNode()
                        ? value.valueStream().findFirst().map(JsonNode::asText).orElse("")
                        : value.asText("");
                String query =
                        table + "?id=" + record.get("id") + "&" + parameter + "=" + URLEncoder.encode(text, UTF_8);
                assertThat(admin.get(value.isArray() ? query : query + "&sort=-" + field)
                                .total())
                        .as(query)
                        .isOne();
            }
        }
    }

    private JsonNode resolve(JsonNode schema) {
        return document.requiredAt(schema.required("$ref").asText().substring(1));
    }

    private static List<String> names(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }
}
