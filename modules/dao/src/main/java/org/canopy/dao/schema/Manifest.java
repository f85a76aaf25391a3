package org.canopy.dao.schema;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;

/**
 * Says what a backup holds. The names of its components are a stored format.
 *
 * @param changeSets those that the schema had, in their order
 */
public record Manifest(int format, String madeAt, List<String> changeSets, List<Part> tables) {
    static final int FORMAT = 1;
    static final String FILE = "manifest.json";
    static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                    .build())
            .build();

    /**
     * One table, whose file has a JSON array for each row.
     *
     * @param highestId 0 if it has no ids
     */
    public record Part(String name, List<String> columns, long rows, long highestId) {
        static String fileOf(String table) {
            return "tables/" + table + ".jsonl";
        }
    }

    public long rows() {
        return tables.stream().mapToLong(Part::rows).sum();
    }
}
