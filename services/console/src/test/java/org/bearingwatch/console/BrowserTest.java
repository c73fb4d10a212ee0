package org.bearingwatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.bearingwatch.testkit.TestBrowser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Each test starts signed in, at desktop size, and must leave no error in the browser. */
abstract class BrowserTest extends ConsoleTest {
    static final String HOSTILE = "<img src=x onerror=alert(1)></title><script>alert(2)</script>\"'{x}";

    static TestBrowser browser;

    @BeforeEach
    void signIn() {
        if (browser == null) {
            browser = TestBrowser.start();
        }
        browser.resize(1280, 900);
        browser.signIn(address.toString(), Surroundings.TOKEN);
    }

    @AfterEach
    void nothingWentWrongOrElsewhere() {
        browser.driver().manage().deleteCookieNamed("bearingwatch-language");
        assertThat(browser.consoleErrors()).isEmpty();
        assertThat(browser.requestedUrls()).isNotEmpty().allMatch(url -> url.startsWith(address.toString()));
    }

    @AfterAll
    static void closeBrowser() {
        browser.close();
        browser = null;
    }

    void open(String path) {
        browser.open(address.resolve(path).toString());
    }
}
