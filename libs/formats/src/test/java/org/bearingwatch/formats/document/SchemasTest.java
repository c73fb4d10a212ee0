package org.bearingwatch.formats.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.bearingwatch.formats.bridge.BridgeFile;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.Labelled;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.testkit.Schemas;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;

class SchemasTest {
    private static final Set<String> KEYWORDS_READ = Set.of(
            "$schema",
            "$defs",
            "title",
            "description",
            "default",
            "type",
            "properties",
            "additionalProperties",
            "required",
            "dependentRequired",
            "items",
            "maxItems",
            "minItems",
            "enum",
            "minimum",
            "exclusiveMinimum",
            "maximum",
            "minLength",
            "maxLength");

    @Test
    void declaresExactlyTheModelWithKeywordsThatTheReaderEnforces() {
        assertMatches(Declaration.load("bridge"), Json.mapper().constructType(Bridge.class));
        assertMatches(Declaration.load("inspection"), Json.mapper().constructType(Inspection.class));
    }

    private static void assertMatches(Declaration declared, JavaType type) {
        Class<?> model = type.getRawClass();
        if (!Set.of("id", "duration", "instant", "date", "time").contains(declared.definition())) {
            assertThat(declared.keywords().propertyStream().map(Map.Entry::getKey))
                    .isSubsetOf(KEYWORDS_READ);
        }
        if (type.isCollectionLikeType()) {
            assertMatches(declared.items(), type.getContentType());
        } else if (model.isEnum()) {
            assertThat(Arrays.stream(model.getEnumConstants()).map(constant -> ((Labelled) constant).label()))
                    .containsExactlyInAnyOrderElementsOf(declared.choices());
        } else if (model.isRecord()) {
            assertThat(declared.fieldNames().stream().filter(name -> !name.equals("formatVersion")))
                    .containsExactlyInAnyOrderElementsOf(Arrays.stream(model.getRecordComponents())
                            .map(RecordComponent::getName)
                            .toList());
            for (RecordComponent field : model.getRecordComponents()) {
                assertMatches(
                        declared.field(field.getName()).orElseThrow(),
                        Json.mapper().constructType(field.getGenericType()));
            }
        }
    }

    @Test
    void theExampleIsValidAsWrittenAndAsStored() throws Exception {
        Path example = TestEnvironment.root().resolve("examples/bridge.yaml");
        Bridge bridge = BridgeFile.read(example);
        String stored = Json.mapper().writeValueAsString(bridge);

        assertThat(Schemas.violations(
                        "bridge", new YAMLMapper().readTree(example.toFile()).toString()))
                .isEmpty();
        assertThat(Schemas.violations("bridge", stored)).isEmpty();
        assertThat(Schemas.violations("bridge", stored.replace("\"deck\":", "\"dek\":")))
                .isNotEmpty();
        assertThat(BridgeFile.parse("stored", stored.getBytes(UTF_8))).isEqualTo(bridge);
    }
}
