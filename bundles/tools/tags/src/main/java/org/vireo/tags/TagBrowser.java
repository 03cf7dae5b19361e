package org.vireo.tags;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Library;
import org.vireo.api.expr.Expressions;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Words;
import org.vireo.api.typeset.Links;
import org.vireo.api.window.Windows;

/** Makes a page of links to the tags that meet some restrictions. */
record TagBrowser(Editor editor) {
    private static final int MOST_ROWS = 10_000;
    private static final int WIDEST_COLUMN = 30;

    /** @param everywhere whether every tags file is read, rather than the first that there is */
    void browse(String arguments, boolean everywhere, boolean newWindow) {
        String subject = arguments.isEmpty()
                ? editor.get(Windows.class).current().buffer().name()
                : arguments;
        List<Tag> tags = find(arguments, everywhere);
        if (tags.isEmpty()) {
            throw new EditorException("No tags match " + subject);
        }
        String title = "Browse " + subject;
        List<Tag> shown = tags.subList(0, Math.min(tags.size(), MOST_ROWS));
        String html = editor.get(Library.class)
                .find("browse.html", "elvis.bro")
                .map(template -> fill(template, subject, shown))
                .orElseGet(() -> page(title, shown, tags.size()));
        editor.get(Links.class).showPage(title, html, newWindow);
    }

    /** A single word that is no tag's name is tried as a file, and then as a class. */
    private List<Tag> find(String arguments, boolean everywhere) {
        TagFiles reader = new TagFiles(editor);
        List<Path> files =
                reader.files().stream().limit(everywhere ? Long.MAX_VALUE : 1).toList();
        List<Tag> tags = arguments.isEmpty() && !reader.hasProgram() ? List.of() : reader.search(arguments, files);
        if (!tags.isEmpty() || reader.hasProgram() || Words.of(arguments).size() > 1) {
            return tags;
        }
        Path file = arguments.isEmpty()
                ? reader.currentFile().orElseThrow(() -> new EditorException("No file name"))
                : editor.resolve(arguments);
        List<Tag> found = reader.definedIn(file, reader.required(files));
        for (TagQuery query : List.of(TagQuery.of("tagfile", "=", arguments), TagQuery.of("class", "/", arguments))) {
            if (found.isEmpty() && !arguments.isEmpty()) {
                found = reader.matching(query, files);
            }
        }
        return editor.get(TagHistory.class).sort(found, reader.currentFile());
    }

    private String page(String title, List<Tag> tags, int total) {
        int names = widest(tags, Tag::name);
        int files = widest(tags, tag -> editor.nameOf(tag.file()));
        StringBuilder html = new StringBuilder("<h1>%s (%d %s%s)</h1>\n<pre>\n"
                .formatted(
                        Links.escape(title),
                        total,
                        total == 1 ? "match" : "matches",
                        total > tags.size() ? ", the first " + tags.size() + " shown" : ""));
        for (Tag tag : tags) {
            String file = editor.nameOf(tag.file());
            html.append("<a href=\"%s\">%s</a>%s%s%s%s\n"
                    .formatted(
                            target(tag),
                            Links.escape(tag.name()),
                            padding(tag.name(), names),
                            Links.escape(file),
                            padding(file, files),
                            Links.escape(tag.summary())));
        }
        return html.append("</pre>\n").toString();
    }

    /** The template's first and last empty lines part it into a head, a row for each tag, and a tail. */
    private String fill(Path template, String subject, List<Tag> tags) {
        String text = editor.get(Buffers.class).read(template).string();
        int head = text.indexOf("\n\n") + 1;
        int tail = text.lastIndexOf("\n\n") + 1;
        if (head == tail) {
            throw new EditorException(editor.nameOf(template) + " needs three parts, with empty lines between");
        }
        StringBuilder html = new StringBuilder(text.substring(0, head)
                .replace("$2", Integer.toString(tags.size()))
                .replace("$1", Links.escape(subject)));
        for (Tag tag : tags) {
            editor.cancellation().check();
            html.append(editor.get(Expressions.class)
                    .fillProgram(
                            text.substring(head + 1, tail),
                            Links.escape(tag.name()),
                            Links.escape(editor.nameOf(tag.file())),
                            tag.summary(),
                            target(tag)));
        }
        return html.append(text, tail + 1, text.length()).toString();
    }

    private static String target(Tag tag) {
        return Links.encode(tag.file().toString()) + "?" + LinkFollower.TAG_QUERY
                + Links.encode(tag.name() + "\t" + tag.address());
    }

    private static int widest(List<Tag> tags, Function<Tag, String> column) {
        return Math.min(
                WIDEST_COLUMN,
                tags.stream().map(column).mapToInt(TagBrowser::width).max().orElse(0));
    }

    private static String padding(String text, int width) {
        return " ".repeat(2 + Math.max(0, width - width(text)));
    }

    private static int width(String text) {
        return text.codePoints().map(Glyphs::width).sum();
    }
}
