package org.bearingwatch.assessment;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.structure.Structure;

/** Bridges and evidence from YAML, and a way into the resulting report. */
final class Cases {
    private Cases() {}

    static String singleSpan() {
        try {
            return Files.readString(Path.of(System.getProperty("bearingwatch.root"), "examples", "single-span.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> T parse(String yaml, Class<T> type) {
        try {
            return Json.configure(new YAMLMapper()).readValue(yaml, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Evidence inspected(String bearings) {
        String yaml =
                "{bridge: b, kind: main, date: 2025-05-03, inspector: crew, structureTemperatureC: 20, bearings: [%s]}";
        return new Evidence(
                List.of(), List.of(), List.of(), List.of(parse(yaml.formatted(bearings), Inspection.class)));
    }

    static Report assess(String bridge, Evidence evidence, Report previous) {
        return Assessor.assess(
                Description.unregistered(parse(bridge, Bridge.class)), evidence, List.of(), previous, "test");
    }

    static Report assess(String bridge) {
        return assess(bridge, Evidence.NONE, null);
    }

    static Check check(Report report, String key) {
        return report.checks().stream()
                .filter(check -> check.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + key));
    }

    static Loading loading(String bridge, String bearing, Evidence evidence) {
        Facts facts = new Facts(parse(bridge, Bridge.class), evidence);
        Structure structure = facts.bridge().structure();
        return new Loadings(facts, new DeckModel(facts, structure), structure.bridgeClass())
                .of(facts.bridge().bearing(bearing).orElseThrow());
    }
}
