package org.bearingwatch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bearingwatch.model.Json;
import org.bearingwatch.testkit.TestEnvironment;

/** What a run of the command left behind. */
public record Invocation(int exit, String out, String err) {
    public static Invocation of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Invocation(exit, out.toString(), err.toString());
    }

    /** In a process of its own, whose only environment is the one given. */
    public static Invocation withEnvironment(Map<String, String> environment, Object... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                TestEnvironment.java(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(args).map(Object::toString).forEach(command::add);
        Path err = TestEnvironment.scratch("cli").resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Invocation(process.waitFor(), out, Files.readString(err));
    }

    public static Path example(String name) {
        return TestEnvironment.root().resolve("examples").resolve(name);
    }

    public JsonNode json() throws IOException {
        return Json.mapper()
                .reader()
                .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(out);
    }
}
