package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A table under test. Its schema and its titles agree with its record's declaration. */
abstract class DeclarationContract<D extends Dto> extends ManagerTest {

    final Class<D> table;
    final RecordType<D> type;
    Manager<D> manager;

    DeclarationContract(Class<D> table) {
        this.table = table;
        this.type = RecordType.of(table);
    }

    /**
     * A valid record, with a value in each field of a unique key. The scene adds texts and references.
     *
     * @param number counts from 1 in each scene; samples with different numbers must be able to exist together
     */
    abstract Values sample(Scene scene, int number);

    /** Values that differ from those of any sample. */
    abstract Values change(Scene scene);

    RecordType<D> type() {
        return type;
    }

    @BeforeEach
    void findManager() {
        manager = managers.of(table);
    }

    void assumeChangeable() {
        assumeFalse(type.isFrozen(), "The table's records never change");
    }

    void assumeDeletable() {
        assumeTrue(type.isDeletable(), "The table's records are never deleted");
    }

    List<Field> collections() {
        return type.fields().stream()
                .filter(field -> field.kind() == Kind.TEXTS || field.kind() == Kind.REFERENCES)
                .toList();
    }

    Filter among(List<D> records) {
        return Filter.in("id", records.stream().map(Dto::id).toList());
    }

    @Test
    void historyStoresAllThatCanBeReadAndNoSecret() {
        new SchemaCheck(database, type).historyHasTheReadableColumnsOnly();
    }

    @Test
    void columnsHaveTheDeclaredTypeLengthAndNullability() {
        new SchemaCheck(database, type).columnsAgree();
    }

    @Test
    void theDatabaseHasTheDeclaredUniqueKeys() {
        new SchemaCheck(database, type).uniqueKeysAgree();
    }

    @Test
    void everyReferenceButALooseOneHasAForeignKeyThatDoesNotCascade() {
        new SchemaCheck(database, type).foreignKeysAgree();
    }

    @Test
    void theTableAndEachFieldAndChoiceHaveATitle() {
        List<Phrase> titles = new ArrayList<>(List.of(type.title(), type.singular()));
        for (Field field : type.fields()) {
            titles.add(field.title());
            if (field.kind() == Kind.CHOICE) {
                field.choices().forEach(choice -> titles.add(Notation.title(choice)));
            }
        }

        assertThat(titles).extracting(Phrase::key).allMatch(Phrasebook.of(Locale.ENGLISH)::has);
    }
}
