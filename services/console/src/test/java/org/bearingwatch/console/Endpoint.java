package org.bearingwatch.console;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HttpMethod;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.access.Needs;
import org.bearingwatch.testkit.TestEnvironment;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A route of the console, found in its compiled classes. */
record Endpoint(String method, String path, Method code) {
    static List<Endpoint> all() throws IOException, ClassNotFoundException {
        Path classes = TestEnvironment.root().resolve("services/console/target/classes");
        List<Endpoint> endpoints = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                String name = classes.relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replaceFirst("\\.class$", "");
                for (Method code : Class.forName(name, false, Endpoint.class.getClassLoader())
                        .getDeclaredMethods()) {
                    String path = ("/" + pathOf(code.getDeclaringClass()) + "/" + pathOf(code))
                            .replaceAll("/+", "/")
                            .replaceFirst("(?<=.)/$", "");
                    Stream.of(code.getAnnotations())
                            .flatMap(annotation -> Stream.ofNullable(
                                    annotation.annotationType().getAnnotation(HttpMethod.class)))
                            .forEach(method -> endpoints.add(new Endpoint(method.value(), path, code)));
                }
            }
        }
        return endpoints;
    }

    private static String pathOf(AnnotatedElement element) {
        jakarta.ws.rs.Path path = element.getAnnotation(jakarta.ws.rs.Path.class);
        return path == null ? "" : path.value();
    }

    String name() {
        return method + " " + path;
    }

    Needs needs() {
        return requireNonNullElse(
                code.getAnnotation(Needs.class), code.getDeclaringClass().getAnnotation(Needs.class));
    }

    /** Each as its place and name, such as {@code query limit}; and {@code body} if one is read. */
    Stream<String> inputs() {
        return Stream.of(code.getParameters()).flatMap(parameter -> {
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                return Stream.of(parameter.getType().getDeclaredFields())
                        .flatMap(field -> input(field, field.getName()));
            }
            return parameter.getType() == InputStream.class ? Stream.of("body") : input(parameter, parameter.getName());
        });
    }

    private static Stream<String> input(AnnotatedElement element, String name) {
        if (element.isAnnotationPresent(RestQuery.class)) {
            String renamed = element.getAnnotation(RestQuery.class).value();
            return Stream.of("query " + (renamed.isEmpty() ? name : renamed));
        }
        if (element.isAnnotationPresent(RestHeader.class)) {
            return Stream.of("header " + element.getAnnotation(RestHeader.class).value());
        }
        return element.isAnnotationPresent(RestPath.class) ? Stream.of("path " + name) : Stream.empty();
    }
}
