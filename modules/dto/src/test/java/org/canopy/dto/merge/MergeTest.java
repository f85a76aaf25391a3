package org.canopy.dto.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueLines;
import org.canopy.can.network.ValueText;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {

    private static final Field LABELS = RecordType.of(SignalDto.class).field("valueLabels");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # before  | mine        | theirs      | merged          | clashes
            0=a 1=b   | 0=a 1=b 2=c | 0=a 1=B     | 0=a 1=B 2=c     | 0
            0=a 2=c   | 0=a 1=b 2=c | 0=a 2=c 3=d | 0=a 1=b 2=c 3=d | 0
            0=a 1=b   | 1=b         | 0=a 1=B     | 1=B             | 0
            0=a 1=b   | 1=b 0=a     | 0=A 1=b     | 1=b 0=A         | 0
            0=a 1=b   | 0=A 1=b     | 1=b 0=a     | 1=b 0=A         | 0
            0=a       | 0=A         | 0=A         | 0=A             | 0
            0=a 0=b   | 0=a 0=b 1=c | 0=a 0=B     | 0=a 0=B 1=c     | 0
            0=a       | 0=x         | 0=y         | 0=x             | 1
            0=a       | 0=a 1=x     | 0=a 1=y     | 0=a 1=x         | 1
            0=a 1=b   | 0=a         | 0=a 1=B     | 0=a             | 1
            0=a 1=b   | 0=a 1=B     | 0=a         | 0=a 1=B         | 1
            """)
    void labelsAreMergedByTheirValues(String before, String mine, String theirs, String merged, int clashes) {
        Merge<Object, Object> merge =
                Merge.of(Entries.of(labels(before)), Entries.of(labels(mine)), Entries.of(labels(theirs)));

        assertThat(ValueText.of(Entries.joined(LABELS, merge.result()))).isEqualTo(ValueText.of(labels(merged)));
        assertThat(merge.theirChanges()).filteredOn(Merge.Change::clashes).hasSize(clashes);
    }

    private static List<ValueLabel> labels(String text) {
        return Stream.of(text.split(" "))
                .map(label -> ValueLines.label(label).orElseThrow())
                .toList();
    }
}
