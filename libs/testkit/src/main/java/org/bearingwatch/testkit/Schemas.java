package org.bearingwatch.testkit;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;

/** Checks JSON against the published schemas. */
public final class Schemas {
    private static final String BASE = "https://schemas.bearingwatch.invalid/";
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemas((Function<String, String>) iri -> text(iri.substring(BASE.length())))
                    .schemaRegistryConfig(SchemaRegistryConfig.builder()
                            .formatAssertionsEnabled(true)
                            .build()));

    private Schemas() {}

    /** What is wrong with {@code json} by {@code schemas/NAME.schema.json}; empty if nothing. */
    public static List<String> violations(String name, String json) {
        return violationsAt(name + ".schema.json", json);
    }

    /** @param location a file in {@code schemas/}, and after a {@code #} the place of a schema in it */
    public static List<String> violationsAt(String location, String json) {
        return REGISTRY.getSchema(SchemaLocation.of(BASE + location)).validate(json, InputFormat.JSON).stream()
                .map(Object::toString)
                .toList();
    }

    private static String text(String file) {
        try {
            return Files.readString(TestEnvironment.root().resolve("schemas").resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
