package org.vireo.tags;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Page;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.typeset.LinkScheme;
import org.vireo.api.typeset.Links;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Follows links to local files. A link may come with any download, so no part of one is ever run. */
record LinkFollower(Editor editor, TagStack stack) implements Links {
    /** Starts an address that is a tag's name, a tab, and its address as a tags file has it. */
    static final String TAG_QUERY = "tag=";

    private static final List<String> FOLDER_PAGES = List.of("index.html", "index.htm", "README.md");
    private static final String MARKDOWN = "markdown";

    /** Whether something typed after {@code :tag} could be a link. */
    boolean recognises(String name) {
        LinkTarget target = LinkTarget.parse(name);
        boolean scheme = (Set.of("buffer", "file").contains(target.scheme())
                        || schemeOf(target).isPresent())
                && !target.path().startsWith(":");
        return scheme
                || target.path().startsWith("//")
                || !target.anchor().isEmpty()
                || !target.address().isEmpty()
                || (name.contains(".") && file(target.path()).isPresent());
    }

    @Override
    public void follow(String target) {
        follow(target, false);
    }

    @Override
    public void leave(String name, Runnable move) {
        stack.leave(name, move);
    }

    @Override
    public void showPage(String name, String html, boolean newWindow) {
        Buffers buffers = editor.get(Buffers.class);
        Optional<Buffer> earlier = buffers.named(name);
        if (earlier.filter(other -> other.file().isPresent() || other.isModified())
                .isPresent()) {
            throw new EditorException("Another buffer has the name " + name);
        }
        if (newWindow) {
            editor.get(Windows.class).split(Windows.Split.STACKED);
        }
        Buffer page = earlier.orElseGet(() -> buffers.create(name));
        page.settings().set(OptionKeys.BUFDISPLAY, "html");
        page.settings().set(OptionKeys.INITIALSYNTAX, false);
        page.settings().set(OptionKeys.MODIFIABLE, true);
        page.replace(0, page.text().length(), Text.of(html));
        page.setModified(false);
        page.settings().set(OptionKeys.MODIFIABLE, false);
        leave(name, () -> {
            window().noteJump();
            // Not by the workspace: a page is only a detour, so unsaved changes just wait in their buffer.
            window().show(page);
            window().moveTo(
                            html.contains("<a href")
                                    ? Utf8.encode(html.substring(0, html.indexOf('>', html.indexOf("<a href")) + 1))
                                            .length
                                    : top().orElse(0));
        });
    }

    void follow(String written, boolean force) {
        LinkTarget target = LinkTarget.parse(written);
        Optional<LinkScheme> scheme = schemeOf(target);
        if (scheme.isPresent()) {
            leave(written, () -> editor.guard(scheme.get(), () -> scheme.get().show(editor, target.path())));
            return;
        }
        Function<Text, OptionalLong> address = address(target.address());
        leave(written, () -> {
            show(target, written, force);
            Text text = window().buffer().text();
            OptionalLong found = target.anchor().isEmpty() ? address.apply(text) : anchor(target.anchor());
            long offset = found.orElseThrow(() ->
                    new EditorException("Not found in " + window().buffer().name() + ": "
                            + (target.anchor().isEmpty() ? target.address() : "#" + target.anchor())));
            window().moveTo(Lines.onCharacter(text, offset));
            window().viewport().place(window().cursor(), Viewport.Place.TOP);
        });
    }

    private Optional<LinkScheme> schemeOf(LinkTarget target) {
        return editor.extensions().find(LinkScheme.class, target.scheme());
    }

    private void show(LinkTarget target, String written, boolean force) {
        Workspace workspace = editor.get(Workspace.class);
        if (target.scheme().equals("buffer")) {
            Buffer buffer = editor.get(Buffers.class).require(target.path());
            window().noteJump();
            workspace.visit(buffer, force);
            return;
        }
        String name = target.localName()
                .orElseThrow(() -> new EditorException("Only links to local files are followed: " + written));
        if (name.isEmpty()) {
            window().noteJump();
            return;
        }
        Path file = file(name).orElseThrow(() -> new EditorException("The link's file is missing: " + name));
        boolean readingMarkdown = window().settings().get(OptionKeys.DISPLAY).equals(MARKDOWN);
        window().noteJump();
        workspace.visit(file, force);
        if (readingMarkdown && isMarkdown()) {
            window().display(MARKDOWN);
        }
    }

    /** The ordinary file that a name leads to. A device or a pipe could hang the editor. */
    private Optional<Path> file(String name) {
        try {
            Path path = window().buffer()
                    .file()
                    .map(from -> from.resolveSibling(name))
                    .orElseGet(() -> editor.directory().resolve(name))
                    .normalize();
            return Stream.concat(Stream.of(path), FOLDER_PAGES.stream().map(path::resolve))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Reads a line number or a search. A query for a web server, such as {@code lang=en}, means the top. */
    private Function<Text, OptionalLong> address(String address) {
        if (address.matches("\\d{1,17}")) {
            return text -> OptionalLong.of(line(text, address));
        }
        if (address.startsWith(TAG_QUERY) && address.contains("\t")) {
            String[] fields = address.substring(TAG_QUERY.length()).split("\t", 2);
            Tag tag = new Tag(fields[0], editor.directory(), fields[1], Map.of());
            return text -> OptionalLong.of(Lines.firstNonBlank(
                    text, Lines.onCharacter(text, tag.locate(text, editor.get(Patterns.class)))));
        }
        if (address.isEmpty() || address.matches("(?s)[\\w.-]+=.*")) {
            return text -> top();
        }
        Patterns patterns = editor.get(Patterns.class);
        char delimiter = address.charAt(0);
        int end = delimiter == '/' || delimiter == '?' ? patterns.endOf(address, 1, delimiter) : 0;
        if (end < 2 || end < address.length() - 1) {
            throw new EditorException("A link's address must be a line number or a search: " + address);
        }
        Pattern pattern =
                patterns.compile(patterns.unguard(address.substring(1, end), delimiter), Patterns.Case.BY_OPTIONS);
        return text -> {
            Pattern.Matcher matcher = pattern.matcher(text);
            return (delimiter == '/' ? matcher.first(0, text.length()) : matcher.last(0, text.length()))
                    .stream().mapToLong(Match::cursor).findFirst();
        };
    }

    private OptionalLong anchor(String written) {
        OptionalLong found = named(LinkTarget.decode(written));
        if (found.isEmpty() && written.contains("%")) {
            found = named(written);
        }
        if (found.isEmpty() && written.matches("L\\d{1,17}(-L\\d+)?")) {
            return OptionalLong.of(
                    line(window().buffer().text(), written.substring(1).split("-", 2)[0]));
        }
        return found.isEmpty() && written.equalsIgnoreCase("top") ? top() : found;
    }

    private OptionalLong top() {
        return OptionalLong.of(window().viewport().withLayout((layout, text) -> layout.offsetOf(text, 0)));
    }

    /**
     * Asks the window's mode for an anchor and then, as that may be showing the source, the mode of the file's kind.
     */
    private OptionalLong named(String anchor) {
        OptionalLong shown = window().viewport().anchor(anchor);
        String name = window().buffer().name();
        String ending = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
        Optional<DisplayMode> mode = shown.isPresent()
                ? Optional.empty()
                : editor.extensions().find(DisplayMode.class, isMarkdown() ? MARKDOWN : ending);
        Page page = new Page(editor, window().settings(), "", window().area().width(), true, () -> 0, () -> -1);
        return mode.map(own -> own.layout(page).anchor(window().buffer().text(), anchor))
                .orElse(shown);
    }

    private boolean isMarkdown() {
        return window().buffer().name().matches("(?is).*\\.(md|markdown)");
    }

    private static long line(Text text, String number) {
        return Lines.firstNonBlank(
                text, Lines.onCharacter(text, text.startOfLine(Math.max(1, Long.parseLong(number)))));
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }
}
