package org.bearingwatch.console.pages;

/**
 * What every signed-in page has around its content.
 *
 * @param events where the page listens for changes
 * @param pulse the state that the page was drawn from, or an earlier one
 * @param rejected empty if there are none
 */
public record Frame(String csrfToken, String events, Pulse pulse, String rejected) {}
