package org.bearingwatch.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.bridge.Bridge;
import org.bearingwatch.model.bridge.Description;
import org.bearingwatch.model.inspection.Inspection;
import org.bearingwatch.model.report.Check;
import org.bearingwatch.model.report.Report;
import org.bearingwatch.model.report.Verdict;
import org.bearingwatch.model.structure.Structure;

/** Bridges and evidence from YAML, and a way into the resulting report. */
final class Cases {
    static final Evidence NO_EVIDENCE = new Evidence(List.of(), List.of(), List.of(), List.of());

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

    /** One member called m, and what inspections on successive days found at it. */
    static Report member(String fields, String... findings) {
        return members(
                "{id: b, standard: din1072-1985, deck: composite, members: [{id: m, %s}]}".formatted(fields), findings);
    }

    static Report members(String bridge, String... findings) {
        List<Inspection> visits = IntStream.range(0, findings.length)
                .mapToObj(day -> parse(
                        "{bridge: b, kind: main, date: 2025-05-0%d, inspector: crew, members: [{id: m, %s}]}"
                                .formatted(day + 1, findings[day]),
                        Inspection.class))
                .toList();
        return assess(bridge, new Evidence(List.of(), List.of(), List.of(), visits), null);
    }

    /** To a tenth of a percent. */
    static void assertFigures(Report report, String id, double demand, double resistance) {
        Check check = check(report, id + " m");
        assertThat(check.demand()).as("demand of %s", check).isCloseTo(demand, withinPercentage(0.1));
        assertThat(check.resistance()).as("resistance of %s", check).isCloseTo(resistance, withinPercentage(0.1));
        assertThat(check.verdict()).isEqualTo(demand <= resistance ? Verdict.PASS : Verdict.FAIL);
    }

    static void assertNotAssessed(Report report, String id, String reason) {
        Check check = check(report, id + " m");
        assertThat(check.verdict()).isEqualTo(Verdict.NOT_ASSESSED);
        assertThat(check.working().get(0).en()).contains(reason);
    }

    static Report assess(String bridge) {
        return assess(bridge, NO_EVIDENCE, null);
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
