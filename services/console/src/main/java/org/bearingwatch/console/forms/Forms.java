package org.bearingwatch.console.forms;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.bearingwatch.console.Problem;
import org.bearingwatch.console.api.Bodies;
import org.bearingwatch.console.language.PageLanguage;
import org.bearingwatch.model.Json;
import org.bearingwatch.model.report.Text;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Reads what forms and API clients send, and refuses it in the request's language. */
@Singleton
public final class Forms {
    private static final int MAX_BYTES = 256 << 10;
    private static final ObjectReader STRICT = Json.mapper()
            .reader()
            .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final PageLanguage language;

    Forms(PageLanguage language) {
        this.language = language;
    }

    public Fields read(InputStream body, String... known) throws IOException {
        byte[] bytes = Bodies.read(body, MAX_BYTES);
        JsonNode object;
        try {
            object = STRICT.readTree(bytes);
        } catch (IOException e) {
            // The parser's own message quotes the body, and with it a secret.
            JsonLocation at = e instanceof JsonProcessingException json ? json.getLocation() : null;
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw Problem.badRequest("The body is not JSON, or repeats a field" + where + ".");
        }
        if (!object.isObject()) {
            throw Problem.badRequest("The body must be a JSON object with " + String.join(", ", known) + ".");
        }
        return new Fields(object, "", List.of(known), language.get(), new ArrayList<>());
    }

    /** The wording is that of {@link Text#of}. */
    public Problem refusal(int status, String english, String german, Object... values) {
        return new Problem(status, Text.of(english, german, values));
    }

    /** Honours {@code If-None-Match: *}, with which a form for something new never replaces what exists. */
    public void requireNewIfAsked(@Nullable String ifNoneMatch, boolean exists) {
        if (exists && "*".equals(ifNoneMatch)) {
            String taken = new Text("is already in use", "ist schon vergeben").in(language.get());
            throw new Problem(412, "id " + taken + ".", List.of(new Problem.FieldError(0, "id", taken)));
        }
    }

    /** 201 for what is new, else 200. */
    public static <T> RestResponse<T> saved(T value, boolean created) {
        return RestResponse.status(created ? RestResponse.Status.CREATED : RestResponse.Status.OK, value);
    }
}
