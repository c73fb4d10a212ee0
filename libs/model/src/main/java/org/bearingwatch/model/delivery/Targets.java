package org.bearingwatch.model.delivery;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where messages may go. Loopback and private networks are allowed, because receivers often run there. */
public final class Targets {
    private static final int LONGEST_URL = 2_000;
    private static final int LONGEST_ADDRESS = 254;
    private static final Pattern MAIL_ADDRESS =
            Pattern.compile("[\\w!#$%&'*+/=?^`{|}~-]+(\\.[\\w!#$%&'*+/=?^`{|}~-]+)*@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*");
    private static final Pattern NUMERIC_HOST =
            Pattern.compile("(?i)(0x\\p{XDigit}*|\\d+)(\\.(0x\\p{XDigit}*|\\d+))*\\.?");
    private static final Pattern DOTTED_QUAD =
            Pattern.compile("((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(\\.(?=\\d)|$)){4}");
    private static final String FORBIDDEN = "is a link-local, multicast or wildcard address";

    private Targets() {}

    public static boolean isMailAddress(String address) {
        return address.length() <= LONGEST_ADDRESS
                && MAIL_ADDRESS.matcher(address).matches();
    }

    /**
     * Why the URL cannot be used, in words that follow "The URL" and do not repeat it. A host name is not looked up
     * here: what it resolves to is checked at each delivery.
     */
    public static Optional<String> objection(String url) {
        if (url.length() > LONGEST_URL) {
            return Optional.of("is longer than " + LONGEST_URL + " characters");
        }
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException e) {
            return Optional.of("cannot be read: " + e.getReason().toLowerCase(Locale.ROOT) + " at character "
                    + (e.getIndex() + 1));
        }
        if (!"http".equalsIgnoreCase(uri.getScheme()) && !"https".equalsIgnoreCase(uri.getScheme())) {
            return Optional.of("must start with https:// or http://");
        }
        if (uri.getHost() == null || uri.getPort() == 0 || uri.getPort() > 65_535) {
            return Optional.of("has no valid host and port");
        }
        return hostObjection(uri.getHost());
    }

    private static Optional<String> hostObjection(String host) {
        boolean numeric = NUMERIC_HOST.matcher(host).matches();
        if (numeric && !DOTTED_QUAD.matcher(host).matches()) {
            // Resolvers disagree on what octal, hexadecimal and shortened addresses mean.
            return Optional.of("must give an IPv4 address as four decimal numbers");
        }
        try {
            // A literal is parsed, not looked up.
            return numeric || host.startsWith("[") ? objection(InetAddress.getByName(host)) : Optional.empty();
        } catch (UnknownHostException e) {
            return Optional.of("has no valid host and port");
        }
    }

    public static Optional<String> objection(InetAddress address) {
        return address.isLinkLocalAddress() || address.isMulticastAddress() || address.isAnyLocalAddress()
                ? Optional.of(FORBIDDEN)
                : Optional.empty();
    }
}
