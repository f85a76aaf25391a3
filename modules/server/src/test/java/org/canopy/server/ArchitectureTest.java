package org.canopy.server;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CANOPY = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/org/canopy/server/"))
            .importPackages("org.canopy");

    @Test
    void eachModuleSeesOnlyTheLayersBelowIt() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : List.of("can", "formats", "dto", "entities", "dao", "managers", "web", "rest", "cli")) {
            layers = layers.layer(module).definedBy(in(module));
        }
        layers.whereLayer("can")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("can")
                .whereLayer("dto")
                .mayOnlyAccessLayers("can")
                .whereLayer("entities")
                .mayOnlyAccessLayers("can")
                .whereLayer("dao")
                .mayOnlyAccessLayers("entities", "dto", "can")
                .whereLayer("managers")
                .mayOnlyAccessLayers("dao", "formats", "dto", "can")
                .whereLayer("web")
                .mayOnlyAccessLayers("managers", "dto", "can")
                .whereLayer("rest")
                .mayOnlyAccessLayers("managers", "dto", "can")
                .whereLayer("cli")
                .mayOnlyAccessLayers("dao", "formats", "can")
                .check(CANOPY);
    }

    /** The command saves and migrates the database as a whole. Records are the server's. */
    @Test
    void theCommandKnowsOnlyTheSchema() {
        noClasses()
                .that()
                .resideInAPackage(in("cli"))
                .should()
                .dependOnClassesThat(
                        resideInAPackage(in("dao")).and(not(nameMatching(".*\\.(schema\\..*|DatabaseException)"))))
                .check(CANOPY);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.canopy.(**)").should().beFreeOfCycles().check(CANOPY);
    }

    /** Whatever else stores a record would go around rights, locks, rules and history. */
    @Test
    void onlyTheWriterStoresRecords() {
        noClasses()
                .that()
                .resideInAPackage(in("managers"))
                .and()
                .resideOutsideOfPackage("..writing..")
                .and()
                .haveNameNotMatching(".*\\.(Generic|Release|User)Manager")
                .should()
                .callMethodWhere(target(nameMatching("save|saveAll|revive|delete"))
                        .and(target(owner(assignableTo("org.canopy.dao.generic.Controller"))))
                        // These controllers are kept out of the company's tables, and their rows have no revisions.
                        .and(not(target(owner(annotatedWith("jakarta.enterprise.inject.Typed"))))))
                .check(CANOPY);
    }

    /** So they can be tested with no server. */
    @Test
    void changeSetsAndRulesArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage("..managers.changes..", "..managers.rules..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", in("dao"))
                .check(CANOPY);
    }

    @Test
    void onlyDaoAndEntitiesKnowTheDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackages(in("dao"), in("entities"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "jakarta.persistence..", "org.hibernate..", "java.sql..", "javax.sql..", "liquibase..")
                .check(CANOPY);
    }

    @Test
    void canAndFormatsArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(in("can"), in("formats"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jakarta..")
                .check(CANOPY);
    }

    @Test
    void onlyWebAndRestKnowHttpAndPages() {
        noClasses()
                .that()
                .resideOutsideOfPackages(in("web"), in("rest"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.servlet..", "jakarta.faces..", "jakarta.ws.rs..", "org.primefaces..")
                .check(CANOPY);
    }

    @Test
    void pagesAndRestLeaveTransactionsToTheManagers() {
        noClasses()
                .that()
                .resideInAnyPackage(in("web"), in("rest"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jakarta.transaction..")
                .check(CANOPY);
    }

    /** EveryOperationIT checks the managers, so nothing else that reaches the database may be open to pages and routes. */
    @Test
    void pagesAndRestReachDataOnlyThroughManagers() {
        noClasses()
                .that()
                .resideInAnyPackage(in("web"), in("rest"))
                .should()
                .dependOnClassesThat(
                        resideInAPackage(in("managers"))
                                .and(
                                        not(
                                                nameMatching(
                                                        ".*(Manager|\\.(Managers|Policy|Previews|Objections|Installation|Incidents|Variables|Results|Workload(\\$Visit)?))"))))
                .check(CANOPY);
    }

    @Test
    void entitiesLiveInTheirModule() {
        classes()
                .that()
                .areAnnotatedWith("jakarta.persistence.Entity")
                .should()
                .resideInAPackage(in("entities"))
                .check(CANOPY);
    }

    private static String in(String module) {
        return "org.canopy." + module + "..";
    }
}
