package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import org.bearingwatch.model.Json;

/** Makes accounts through the API, as an administrator would. */
public final class People {
    public static final String PASSWORD = "a pot bearing at axis 30";

    private final URI address;

    public People(URI address) {
        this.address = address;
    }

    public Visitor administrator() {
        return new Visitor(address).bearing(Surroundings.TOKEN);
    }

    public void create(String id, String name, String role) {
        ObjectNode account = Json.mapper()
                .createObjectNode()
                .put("name", name)
                .put("role", role)
                .put("password", PASSWORD)
                .put("mail", id + "@example.org");
        ConsoleTest.json(administrator().send("PUT", "/api/v1/accounts/" + id, account.toString()), 201);
    }

    public Visitor signedIn(String id) {
        Visitor visitor = new Visitor(address);
        assertThat(visitor.signIn(id, PASSWORD).statusCode()).isEqualTo(303);
        return visitor;
    }

    /** A new account, signed in. */
    public Visitor newcomer(String id, String role) {
        create(id, "Name of " + id, role);
        return signedIn(id);
    }

    public Visitor ingestToken(String bridge) {
        JsonNode made = ConsoleTest.json(
                administrator().api("POST", "/tokens", "{'name': 'Logger', 'bridge': '" + bridge + "'}"), 201);
        return new Visitor(address).bearing(made.path("token").asText());
    }
}
