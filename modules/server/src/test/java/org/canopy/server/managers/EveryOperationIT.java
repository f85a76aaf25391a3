package org.canopy.server.managers;

import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.dto.access.Right.SIGNED_IN;

import jakarta.enterprise.inject.spi.Bean;
import jakarta.inject.Inject;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.IdentifierSlotDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.writing.WritableTable;
import org.junit.jupiter.api.Test;

/** Runs every operation of every manager in every role, granted at the bus, at another bus and at another site. */
class EveryOperationIT extends VehicleOperations {

    /** Those that take no work context, and why they can do without. */
    private static final Map<String, List<String>> WITHOUT_RIGHT = Map.of(
            "come before anyone is known",
                    List.of(
                            "SignInManager.takesPasswords",
                            "SignInManager.byPassword",
                            "SignInManager.byCompany",
                            "SignInManager.byToken",
                            "SignInManager.resumeSession",
                            "SignInManager.noteRefusal",
                            "SignInManager.noteSignOut",
                            "SignInManager.contextOf"),
            "reach only the caller's own data", List.of("PreferenceManager.of", "PreferenceManager.set"),
            "say what is the same for all",
                    List.of(
                            "Manager.type",
                            "Manager.policy",
                            "Manager.canBeUndone",
                            "Manager.subsets",
                            "Manager.consequential",
                            "Manager.proposing",
                            "LanguageManager.defaultTag",
                            "LanguageManager.forFile",
                            "LeaseManager.term",
                            "NotificationManager.sendsMail"),
            "work on what another operation has handed out",
                    List.of(
                            "Manager.placeOf",
                            "Manager.placesOf",
                            "Manager.candidates",
                            "Manager.isOpenTo",
                            "UnitManager.ofTypes",
                            "UnitManager.imperialOf",
                            "LockManager.mayLift",
                            "CommentManager.mayResolve"));

    @Inject
    RolledBack rolledBack;

    @Test
    void everyOperationDeclaresItsRight() {
        List<Class<?>> classes = beans.getBeans(Object.class).stream()
                .<Class<?>>map(Bean::getBeanClass)
                .filter(type -> type.getName().matches("org\\.canopy\\.managers\\..*Manager"))
                .toList();
        Map<Boolean, Set<String>> found = classes.stream()
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getDeclaringClass() != Object.class
                        && !Modifier.isStatic(method.getModifiers())
                        && !isAmong(WritableTable.class, method))
                .collect(partitioningBy(EveryOperationIT::takesContext, mapping(EveryOperationIT::nameOf, toSet())));

        assertThat(Stream.concat(ofTable(managers.of(NodeDto.class)).stream(), beyondTables().stream())
                        .map(Operation::name)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(found.get(true));
        assertThat(WITHOUT_RIGHT.values().stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(found.get(false));
        assertThat(classes)
                .filteredOn(type -> Stream.of(type.getMethods()).anyMatch(EveryOperationIT::takesContext))
                .allMatch(type -> type.isAnnotationPresent(Gate.class));
    }

    @Test
    void eachRoleMayDoWhatIsDeclaredAndNoMore() {
        Map<Standing, WorkContext> users = new LinkedHashMap<>();
        Map<Standing.Where, Place> places = Map.of(
                Standing.Where.ITS_BUS,
                bus.place(),
                Standing.Where.OTHER_BUS,
                otherBus().place(),
                Standing.Where.OTHER_SITE,
                newScene().the(BusDto.class).place());
        for (Role role : Role.values()) {
            places.forEach((where, place) -> users.put(new Standing(role, where), scene.newUser(role, place)));
        }
        WorkContext newcomer = scene.contextOf(scene.add(UserDto.class, Values.NONE));
        // The first samples would have the numbers of the module's own parameters.
        IntStream.range(0, 7).forEach(skipped -> scene.bareSample(ParameterDto.class));
        List<String> surprises = new ArrayList<>();
        BiConsumer<String, List<Operation>> check = (subject, operations) -> operations.forEach(operation -> {
            users.forEach((standing, user) ->
                    surprises.addAll(attempt(standing + " on " + subject, user, standing::has, operation)));
            surprises.addAll(attempt("No grant on " + subject, newcomer, SIGNED_IN::equals, operation));
            surprises.addAll(attempt("System administrator on " + subject, admin, right -> true, operation));
        });

        check.accept("a bus", beyondTables());
        // It would keep its bus from being deleted.
        closeRequest();
        // A slot would give the nodes after it messages, and so keep them from being deleted.
        managers.all().stream()
                .sorted(Comparator.comparing(table -> table.type().javaType() == IdentifierSlotDto.class))
                .forEach(table -> check.accept(table.type().name(), ofTable(table)));

        assertThat(surprises).isEmpty();
    }

    private List<String> attempt(String who, WorkContext user, Predicate<Right> has, Operation operation) {
        Object outcome;
        try {
            outcome = Standing.Outcome.of(() -> rolledBack.of(() -> {
                operation.run(user);
                return true;
            }));
        } catch (RefusalException e) {
            outcome = e;
        }
        return outcome == operation.expectedOf(has)
                ? List.of()
                : List.of("%s: %s gives %s".formatted(who, operation.name(), outcome));
    }

    private static boolean takesContext(Method method) {
        return List.of(method.getParameterTypes()).contains(WorkContext.class);
    }

    private static String nameOf(Method method) {
        return (isAmong(Manager.class, method) ? Manager.class : method.getDeclaringClass()).getSimpleName() + "."
                + method.getName();
    }

    /** Only the writer calls what a {@link WritableTable} adds to a manager. ArchitectureTest keeps pages and routes from it. */
    private static boolean isAmong(Class<?> shared, Method method) {
        return (method.getDeclaringClass() == shared || Manager.class.isAssignableFrom(method.getDeclaringClass()))
                && Stream.of(shared.getMethods())
                        .anyMatch(other -> other.getName().equals(method.getName()))
                && (shared == Manager.class || !isAmong(Manager.class, method));
    }

    private List<Operation> beyondTables() {
        return Stream.of(onBus(), withFiles(), onAccess(), onRequests(), onVehicles())
                .flatMap(List::stream)
                .toList();
    }
}
