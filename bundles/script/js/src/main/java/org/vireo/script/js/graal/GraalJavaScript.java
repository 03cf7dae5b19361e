package org.vireo.script.js.graal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.event.Events;
import org.vireo.script.js.JavaScript;

/** Turns files and typed code into running JavaScript. */
public final class GraalJavaScript implements JavaScript {
    private static final String MODULE = "application/javascript+module";
    private static final String CLASSIC = "application/javascript";
    private static final Pattern REDECLARED =
            Pattern.compile("SyntaxError: Variable \"(.*)\" has already been declared");

    private final Editor editor;
    private @Nullable ScriptBoundary boundary;

    public GraalJavaScript(Editor editor) {
        this.editor = editor;
        editor.onClose(() -> {
            if (boundary != null) {
                boundary.close();
            }
        });
    }

    @Override
    public void source(Path file) {
        Script script = new Script(realPath(file), editor.nameOf(file));
        String code = FileApi.read(editor, file);
        ScriptBoundary open = boundary();
        editor.get(Events.class).fire("ScriptEnter", script.name());
        try {
            open.enter(script, () -> {
                // Parsed first, so that a typing slip leaves the last good version in force.
                Value module = parse(file, code, MODULE);
                open.registrations().withdraw(script);
                open.sandbox().internals().forgetModules();
                return open.await(module.execute());
            });
        } finally {
            editor.get(Events.class).fire("ScriptLeave", script.name());
        }
    }

    @Override
    public void run(String code) {
        boundary().enter(Script.TYPED, () -> {
            Parsed parsed = parseTyped(code);
            if (parsed.isModule()) {
                boundary().sandbox().internals().forgetModules();
                return boundary().await(parsed.program().execute());
            }
            return runRedeclaring(code, parsed.program());
        });
    }

    @Override
    public void runBlock(Supplier<Optional<String>> lines) {
        StringBuilder code = new StringBuilder();
        for (int depth = 0; ; ) {
            String line = lines.get().orElseThrow(() -> new EditorException("Missing }"));
            String bare = line.strip();
            if (bare.equals("}") && isWhole(code.toString(), depth <= 0)) {
                run(code.toString());
                return;
            }
            depth += (bare.endsWith("{") ? 1 : 0) - (bare.startsWith("}") ? 1 : 0);
            code.append(line).append('\n');
        }
    }

    /** The parser knows whether a brace is the code's own. If the code is faulty, its layout has to tell. */
    private boolean isWhole(String code, boolean looksWhole) {
        return boundary().enter(Script.TYPED, () -> {
            try {
                parseTyped(code);
                return true;
            } catch (PolyglotException e) {
                return looksWhole && !e.isIncompleteSource();
            }
        });
    }

    private record Parsed(Value program, boolean isModule) {}

    /** Typed code is a classic script, whose declarations last, unless it needs {@code import} or {@code await}. */
    private Parsed parseTyped(String code) {
        try {
            return new Parsed(parse(typedFile(), code, CLASSIC), false);
        } catch (PolyglotException e) {
            if (!e.isSyntaxError() || !(code.contains("import") || code.contains("await"))) {
                throw e;
            }
            return new Parsed(parse(typedFile(), code, MODULE), true);
        }
    }

    /** As in a browser's console, a later {@code let} or {@code const} replaces an earlier one. */
    private Value runRedeclaring(String code, Value program) {
        for (Value attempt = program; ; attempt = parse(typedFile(), code, CLASSIC)) {
            try {
                return attempt.execute();
            } catch (PolyglotException e) {
                // Declarations are checked before any statement runs, so nothing is done twice.
                Matcher clash = REDECLARED.matcher(String.valueOf(e.getMessage()));
                if (!clash.matches() || !boundary().sandbox().internals().undeclare(clash.group(1))) {
                    throw e;
                }
            }
        }
    }

    /** No such file need exist: it only gives typed code a folder to import from. */
    private Path typedFile() {
        return editor.directory().resolve(Failures.TYPED_FILE);
    }

    private Value parse(Path file, String code, String type) {
        boolean module = type.equals(MODULE);
        // Running a module gives the promise of its end only if it awaits. Else it gives its last statement's value.
        String content = module ? code + "\n;undefined" : code;
        return boundary()
                .sandbox()
                .context()
                .parse(Source.newBuilder("js", file.toFile())
                        .content(content)
                        .mimeType(type)
                        // Only a cached module is known to those that import it in turn.
                        .cached(module)
                        .buildLiteral());
    }

    private String realPath(Path file) {
        try {
            return file.toRealPath().toString();
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + editor.nameOf(file), e);
        }
    }

    private ScriptBoundary boundary() {
        if (boundary == null || boundary.isClosed()) {
            boundary = new ScriptBoundary(editor, new Sandbox());
            new EditorApi(boundary).install();
        }
        return boundary;
    }
}
