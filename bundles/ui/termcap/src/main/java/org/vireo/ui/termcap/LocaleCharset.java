package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Programs;

/** The character set that the locale says a terminal has. */
final class LocaleCharset {
    private LocaleCharset() {}

    /** UTF-8 unless another is named: a locale of {@code C}, or a missing one, seldom means an ASCII terminal. */
    static Charset of(Host host) {
        String locale = host.variable("LC_ALL")
                .or(() -> host.variable("LC_CTYPE"))
                .or(() -> host.variable("LANG"))
                .orElse("C");
        if (locale.endsWith("UTF-8") || locale.equals("C") || locale.equals("POSIX")) {
            return UTF_8;
        }
        try {
            String name = locale.contains(".") ? locale.replaceAll("^.*\\.|@.*", "") : ask(locale);
            Charset named = Charset.forName(
                    name.replaceFirst("(?i)^iso-?8859-?", "ISO-8859-").replaceFirst("(?i)^koi8-?", "KOI8-"));
            return named.equals(US_ASCII) || !named.canEncode() ? UTF_8 : named;
        } catch (IOException | IllegalArgumentException unknown) {
            return UTF_8;
        }
    }

    private static String ask(String locale) throws IOException {
        ProcessBuilder helper = new ProcessBuilder("locale", "charmap");
        helper.environment().put("LC_ALL", locale);
        return Programs.ask(helper).strip();
    }
}
