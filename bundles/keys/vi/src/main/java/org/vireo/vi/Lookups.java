package org.vireo.vi;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;
import org.vireo.api.script.Commands;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
import org.vireo.api.window.Workspace;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.motion.CursorWord;

/** The commands that look up what is under the cursor, or go to another file. */
final class Lookups {
    private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*(?:include|import)\\s*(<[^>]+>|\"[^\"]+\")");
    private static final int LONGEST_INCLUDE = 1000;

    private Lookups() {}

    static void addTo(BiConsumer<String, Consumer<Request>> add) {
        add.accept("<C-]>", request -> request.vi().run(Commands.TAG.with(identifier(request.vi()))));
        add.accept("g]", request -> request.vi().run(Commands.TAG_SELECT.with(identifier(request.vi()))));
        add.accept("g<C-]>", request -> request.vi().run(Commands.TAG_JUMP.with(identifier(request.vi()))));
        add.accept("K", request -> keyword(request.vi()));
        add.accept(
                "gf",
                request -> FileUnderCursor.find(request.vi(), request.count()).visit(false));
        add.accept(
                "gF",
                request -> FileUnderCursor.find(request.vi(), request.count()).visit(true));
        add.accept("<C-^>", Lookups::alternate);
    }

    /**
     * What is selected, the file that this line includes, or the word under the cursor, as a tag command's argument.
     */
    static String identifier(Vi vi) {
        Text text = vi.text();
        long line = text.lineStart(vi.cursor());
        Matcher include = INCLUDE.matcher(text.string(line, Math.min(text.lineEnd(line), line + LONGEST_INCLUDE)));
        String name = vi.window().selection().isEmpty() && include.lookingAt() ? include.group(1) : word(vi);
        // To the tag commands, a bare quote starts a comment.
        return name.replace("\"", "\\\"");
    }

    private static String word(Vi vi) {
        Optional<String> selected = VisualMode.takeSelectedText(vi);
        if (selected.isPresent()) {
            return selected.get();
        }
        String word = CursorWord.of(vi);
        if (!vi.boundaries().isKeyword(word.codePointAt(0))) {
            throw new EditorException("No identifier under the cursor");
        }
        return word;
    }

    private static void keyword(Vi vi) {
        String program = vi.settings().string("keywordprg");
        vi.get(Shell.class)
                .show(vi.get(Expressions.class)
                        .fillProgram(
                                program.contains("$1") ? program : program + " $1",
                                vi.get(Shell.class).syntax().quote(word(vi)),
                                vi.get(Shell.class).syntax().quote(vi.buffer().name())));
    }

    private static void alternate(Request request) {
        Vi vi = request.vi();
        if (request.hasCount() || vi.window().alternate().isPresent()) {
            vi.run(Commands.BUFFER.with(request.hasCount() ? Long.toString(request.count()) : "#"));
        } else {
            vi.get(Workspace.class)
                    .visit(
                            vi.window().alternateFile().orElseThrow(() -> new EditorException("No alternate file")),
                            false);
        }
    }
}
