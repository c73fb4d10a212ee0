package org.bearingwatch.console.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bearingwatch.console.language.PageLanguage;
import org.bearingwatch.console.pages.Frame;
import org.bearingwatch.console.pages.Frames;
import org.bearingwatch.console.pages.Pages;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
@Produces(Pages.HTML)
@Needs(Role.ADMINISTRATOR)
public final class AccessPages {
    private final AccessFeed access;
    private final AccountResource accounts;
    private final MeResource me;
    private final Tokens tokens;
    private final Frames frames;
    private final Caller caller;

    @CheckedTemplate(basePath = "access")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance accounts(Frame frame, List<AccountView> accounts);

        static native TemplateInstance accountForm(Frame frame, boolean fresh, AccountView account, List<Role> roles);

        static native TemplateInstance own(Frame frame, MeResource.Me me);

        static native TemplateInstance tokens(Frame frame, List<TokenView> tokens, List<Role> roles);
    }

    AccessPages(
            AccessFeed access, AccountResource accounts, MeResource me, Tokens tokens, Frames frames, Caller caller) {
        this.access = access;
        this.accounts = accounts;
        this.me = me;
        this.tokens = tokens;
        this.frames = frames;
        this.caller = caller;
    }

    @GET
    @Path("accounts")
    public String accounts(HttpServerRequest request) {
        return Templates.accounts(
                        frames.of(request, null),
                        access.current().accounts().map(AccountView::of).toList())
                .render();
    }

    @GET
    @Path("new-account")
    public String newAccount(HttpServerRequest request) {
        Role role = access.current().accounts().findAny().isEmpty() ? Role.ADMINISTRATOR : Role.CREW;
        AccountView blank = new AccountView("", "", null, PageLanguage.of(request), role, false, false);
        return Templates.accountForm(frames.of(request, null), true, blank, List.of(Role.values()))
                .render();
    }

    @GET
    @Path("accounts/{id}")
    public String account(@RestPath String id, HttpServerRequest request) {
        return Templates.accountForm(frames.of(request, null), false, accounts.get(id), List.of(Role.values()))
                .render();
    }

    @GET
    @Path("account")
    @Needs(Role.VIEWER)
    public String own(HttpServerRequest request) {
        return Templates.own(frames.of(request, null), me.get()).render();
    }

    @GET
    @Path("tokens")
    @Needs(Role.VIEWER)
    public String tokens(HttpServerRequest request) {
        List<TokenView> visible = tokens.visibleTo(caller)
                .sorted(Comparator.comparing(Token::createdAt).reversed())
                .map(token -> TokenView.of(token, access.now(), null))
                .toList();
        return Templates.tokens(
                        frames.of(request, null),
                        visible,
                        Stream.of(Role.values()).filter(caller::may).toList())
                .render();
    }
}
