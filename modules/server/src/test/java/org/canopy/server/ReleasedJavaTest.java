package org.canopy.server;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.server.support.Distribution;
import org.canopy.server.support.ReleasedDemo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java code that was written against a release still compiles and links. docs/compatibility.md says what is promised. */
class ReleasedJavaTest {

    /** Patterns for {@code Class#member}. A class itself has an empty member, and a constructor is named {@code new}. */
    private static final Pattern PROMISED = Pattern.compile(String.join(
            "|",
            "(can|formats)\\..*",
            "dto.schema.(Table|Unique|Searched|Initial|Reference|Access|Hex|Counting|Texts|Dto|Values)[#$].*",
            "dto.(error.Problem|query.Filter)[#$].*",
            "dto.access.WorkContext#(actor|languages|place|reason|locale)?",
            "dto.access.Actor#(userId|login|may)?",
            "dto.(network.BusDto|company.SiteDto)#",
            "entities.generic.(Base|Described|Coded)Entity#.*",
            "dao.generic.(Mappings|EntityMapper)#.*",
            "dao.generic.GenericController#(new)?",
            "managers.generic.Policy#(NETWORK|CATALOG)?",
            "managers.generic.GenericManager#(new|faultsOf)?",
            "managers.generic.Manager#subsets"));

    @ParameterizedTest
    @MethodSource("org.canopy.server.support.ReleasedDemo#all")
    void whatAReleaseOfferedIsStillThere(ReleasedDemo release) throws IOException {
        assertThat(breaks(List.of(release.classes()), built("can|formats|dto|entities|dao|managers")))
                .isEmpty();
    }

    @Test
    void whatIsTakenAwayIsNoticed() throws IOException {
        assertThat(breaks(List.of(ReleasedDemo.all().get(0).classes()), built("can|dto|entities|dao")))
                .contains(
                        "formats.dbc.DbcReader# CLASS_REMOVED",
                        "formats.dbc.DbcReader#read METHOD_REMOVED",
                        "managers.generic.GenericManager#faultsOf METHOD_REMOVED",
                        "managers.generic.Manager#subsets METHOD_REMOVED",
                        "managers.generic.Policy#CATALOG FIELD_REMOVED")
                .noneMatch(line -> line.contains("#takeIn"));
    }

    private static List<String> breaks(List<Path> released, List<Path> present) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        // What the server provides is not on the tests' class path, and no promised class extends it.
        options.getIgnoreMissingClasses()
                .setIgnoreMissingClassRegularExpression(List.of(Pattern.compile("org\\.(hibernate|jboss\\.jca)\\..*")));
        return new JarArchiveComparator(options)
                .compare(archives(released), archives(present)).stream()
                        .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                        .flatMap(ReleasedJavaTest::breaksIn)
                        .toList();
    }

    private static Stream<String> breaksIn(JApiClass type) {
        String name = type.getFullyQualifiedName().replace("org.canopy.", "") + "#";
        return Stream.of(List.of(type), type.getConstructors(), type.getMethods(), type.getFields())
                .<JApiCompatibility>flatMap(List::stream)
                .flatMap(part -> part.getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                        // A subclass would have to implement a new abstract method, whatever its name.
                        .filter(change -> PROMISED.matcher(
                                        change.getType() == JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS
                                                ? name
                                                : name + memberName(type, part))
                                .matches())
                        .map(change -> name + memberName(type, part) + " " + change.getType()));
    }

    private static String memberName(JApiClass type, JApiCompatibility part) {
        if (part instanceof JApiBehavior behavior) {
            return type.getConstructors().contains(behavior) ? "new" : behavior.getName();
        }
        return part instanceof JApiField field ? field.getName() : "";
    }

    private static List<Path> built(String modules) throws IOException {
        try (Stream<Path> libraries = Files.list(Distribution.HOME.resolveSibling("war/WEB-INF/lib"))) {
            return libraries
                    .filter(jar -> jar.getFileName().toString().matches("canopy-(" + modules + ")-.*"))
                    .toList();
        }
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "")).toList();
    }
}
