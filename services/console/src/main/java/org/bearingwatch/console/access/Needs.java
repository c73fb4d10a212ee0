package org.bearingwatch.console.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The least role that may use a route. A method's replaces its class's, and a route without one is closed. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Needs {
    Role value();

    /** Also admits ingest tokens. The route must then ask {@link Caller#requireMaySend} about each reading. */
    boolean orIngestToken() default false;
}
