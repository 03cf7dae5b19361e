package org.vireo.evaluator.script;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** Reads and writes {@code xyz:…} by the aliases {@code readXYZ} and {@code writeXYZ}. */
record AliasProtocol(String name) implements FileProtocol {
    private static final Pattern URL = Pattern.compile("\\w+:(?://([^/?#]*))?([^?#]*)(?:\\?([^#]*))?(?:#(.*))?");

    /** The protocol that an alias's name makes it a half of. */
    static Optional<AliasProtocol> of(String alias) {
        return alias.matches("(read|write)[A-Z][A-Z0-9]+")
                ? Optional.of(
                        new AliasProtocol(alias.replaceFirst("read|write", "").toLowerCase(Locale.ROOT)))
                : Optional.empty();
    }

    @Override
    public void read(Editor editor, String url, Buffer into) {
        run(editor, "read", url, List.of());
    }

    @Override
    public boolean write(Editor editor, String url, Buffer from, Span lines) {
        Text text = from.text();
        run(editor, "write", url, List.of(text.lineOf(lines.from()), text.lineOf(Math.max(0, lines.to() - 1))));
        return !from.isModified();
    }

    private void run(Editor editor, String verb, String url, List<Long> range) {
        String safe = encoded(url);
        Matcher parts = URL.matcher(safe);
        if (!parts.matches()) {
            throw new EditorException("Not a URL: " + url);
        }
        List<String> words = new ArrayList<>();
        for (int group : new int[] {1, 2, 4}) {
            words.add(Objects.requireNonNullElse(parts.group(group), ""));
        }
        if (parts.group(3) != null) {
            words.addAll(List.of(parts.group(3).split("&", -1)));
        }

        editor.get(Aliases.class)
                .run(verb + name.toUpperCase(Locale.ROOT), new AliasArguments(safe, words, range, false));
    }

    /** A URL goes into the alias's commands as text, so nothing in it may end a command, a word or a quotation. */
    private static String encoded(String url) {
        StringBuilder safe = new StringBuilder();
        for (byte part : Utf8.encode(url)) {
            boolean plain = part > 0 && (Character.isLetterOrDigit(part) || "-._~:/?#@&=+,%".indexOf(part) >= 0);
            safe.append(
                    plain
                            ? String.valueOf((char) part)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(part));
        }
        return safe.toString();
    }
}
