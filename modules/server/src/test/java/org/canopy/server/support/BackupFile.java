package org.canopy.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipFile;

/** What a backup holds, read as docs/database.md describes it. */
public record BackupFile(Path file) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The rows of each table, in an order that no database chose. */
    public Map<String, List<String>> tables() throws IOException {
        Map<String, List<String>> tables = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (JsonNode table : JSON.readTree(zip.getInputStream(zip.getEntry("manifest.json")))
                    .get("tables")) {
                String name = table.get("name").asText();
                byte[] rows = zip.getInputStream(zip.getEntry("tables/" + name + ".jsonl"))
                        .readAllBytes();
                tables.put(name, new String(rows, UTF_8).lines().sorted().toList());
            }
        }
        return tables;
    }
}
