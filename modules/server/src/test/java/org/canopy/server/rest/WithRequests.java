package org.canopy.server.rest;

import java.util.HashMap;
import java.util.Map;
import org.canopy.server.support.Answer;
import org.canopy.server.support.Caller;
import org.junit.jupiter.api.BeforeEach;

/** A bus with the pump's network, and people in each role at its site. */
abstract class WithRequests extends OnOwnBus {

    private static final String PASSWORD = "only for this test";

    /** Checking a password is slow on purpose, so the tests share their users and give them new grants. */
    private static final Map<String, Person> PEOPLE = new HashMap<>();

    record Person(long id, String login, Caller api) {}

    /** A request's own route, and that of its draft. */
    record Request(long id, long draftId) {

        String route(String below) {
            return "change-requests/" + id + below;
        }

        String draft(String below) {
            return "buses/" + draftId + below;
        }
    }

    Person reader;
    Person engineer;
    Person chief;

    @BeforeEach
    void fillAndGrant() {
        importFile(PUMP);
        reader = person("reader", "reader");
        engineer = person("engineer", "engineer");
        chief = person("chief", "site-admin");
    }

    Person person(String name, String role) {
        Person person = stranger(name);
        admin.create("grants", "{'userId': ?, 'siteId': ?, 'role': '?'}", person.id(), siteId, role);
        return person;
    }

    /** Without a role at this test's site. */
    Person stranger(String name) {
        return PEOPLE.computeIfAbsent(name, first -> {
            String login = name + "-" + unique;
            long id = admin.create("users", "{'login': '?', 'name': '?', 'password': '?'}", login, name, PASSWORD);
            return new Person(id, login, anonymous.signIn(login, PASSWORD).with("If-Match", "*"));
        });
    }

    void revoke(Person person) {
        admin.delete("grants/"
                        + admin.get("grants?siteId=" + siteId + "&userId=" + person.id())
                                .number("/items/0/id"))
                .expect(204);
    }

    Request start(Person author) {
        Answer started = author.api()
                .post("change-requests", "{'busId': ?, 'title': 'Finer'}", busId)
                .expect(201);
        return new Request(started.number("/id"), started.number("/draftBusId"));
    }

    long idIn(Request request, String table, String name) {
        return admin.get(table + "?busId=" + request.draftId() + "&name=" + name)
                .number("/items/0/id");
    }

    String in(Request request, String table, String name) {
        return table + "/" + idIn(request, table, name);
    }

    Answer step(Person person, Request request, String step) {
        return person.api().post(request.route("/" + step), "{}");
    }

    Request approved(Request request) {
        step(chief, request, "submit").expect(200);
        step(chief, request, "approve").has("/state", "'approved'");
        return request;
    }

    /** Of this test's bus, newest first. */
    Answer inboxOf(Person person) {
        return person.api().get("notifications?busId=" + busId);
    }
}
