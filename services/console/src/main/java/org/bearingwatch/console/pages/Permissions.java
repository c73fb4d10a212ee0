package org.bearingwatch.console.pages;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import org.bearingwatch.console.access.Caller;
import org.bearingwatch.console.access.Role;

/** Lets a template leave out what the caller cannot use: {@code {#if inject:may.crew}}. */
@Named("may")
@Singleton
public final class Permissions {
    private final Caller caller;

    Permissions(Caller caller) {
        this.caller = caller;
    }

    public boolean crew() {
        return caller.may(Role.CREW);
    }

    public boolean engineer() {
        return caller.may(Role.ENGINEER);
    }
}
