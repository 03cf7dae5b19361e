package org.vireo.script.js.graal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.script.js.JavaScript;
import org.vireo.script.js.packages.FileBounds;

/**
 * Turns files and typed code into running JavaScript. The user's scripts share one context. Each plugin has its own, so
 * that no global or prototype leads from it to code with other rights.
 */
public final class GraalJavaScript implements JavaScript {
    private static final Pattern REDECLARED =
            Pattern.compile("SyntaxError: Variable \"(.*)\" has already been declared");

    private final Editor editor;
    private final Shared shared;
    private final Map<Path, Script> sourced = new HashMap<>();
    private final Map<PluginScope, Guest> plugins = new HashMap<>();
    private final List<ScriptBoundary> boundaries = new ArrayList<>();
    private @Nullable Guest user;

    /** A context, and the script that typed code in it belongs to. */
    private record Guest(ScriptBoundary boundary, Modules modules, Script script) {
        <T> T enter(Script owner, Supplier<T> work) {
            return boundary.enter(boundary.newRun(owner, Run.Purpose.COMMAND, owner::name), work);
        }

        Sandbox sandbox() {
            return boundary.sandbox();
        }
    }

    private record Parsed(Value program, boolean isModule) {}

    public GraalJavaScript(Editor editor) {
        this.editor = editor;
        shared = new Shared(
                editor,
                Sandbox.newEngine(),
                new Typist(editor),
                new TimeLimit(editor),
                new ArrayList<>(),
                this::unloadAll);
        editor.onClose(() -> {
            // A display mode that could not be stopped is still in its context, and would make closing fail.
            boolean entered = boundaries.stream().anyMatch(ScriptBoundary::isEntered);
            unloadAll();
            if (!entered) {
                shared.engine().close();
            }
        });
    }

    @Override
    public void source(Path file) {
        editor.get(Trust.class).requireReadable(file);
        Path real = realPath(file);
        String code = FileApi.read(editor, file);
        Guest guest = guest();
        String name = editor.nameOf(file);
        Script script = guest.script().isPlugin()
                ? guest.script()
                : new Script(editor.scopeOf(this).openScript(name), () -> requireNonNull(file.getParent()), false);
        editor.get(Events.class).fire("ScriptEnter", name);
        try {
            guest.enter(script, () -> {
                // Parsed first, so that a typing slip leaves the last good version in force.
                Value module = guest.sandbox().parse(file.toString(), code, true);
                if (!script.isPlugin()) {
                    Optional.ofNullable(sourced.put(real, script))
                            .ifPresent(old -> guest.boundary().blockOn(() -> end(old)));
                }
                guest.modules().forget();
                return guest.boundary().await(module.execute());
            });
        } finally {
            if (!script.isPlugin() && !script.equals(sourced.get(real))) {
                end(script);
            }
            editor.get(Events.class).fire("ScriptLeave", name);
        }
    }

    @Override
    public void run(String code) {
        Guest guest = guest();
        guest.enter(guest.script(), () -> {
            Parsed parsed = parseTyped(guest, code);
            if (parsed.isModule()) {
                guest.modules().forget();
                return guest.boundary().await(parsed.program().execute());
            }
            return runRedeclaring(guest, code, parsed.program());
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

    @Override
    public void start(PluginStart plugin) {
        Guest guest = guestOf(plugin.scope());
        Script script = guest.script();
        Run run = guest.boundary()
                .newRun(
                        script,
                        plugin.asked() ? Run.Purpose.COMMAND : Run.Purpose.UNASKED,
                        () -> "Loading " + script.name());
        String code = "import \"" + plugin.main().toUri() + "\";";
        script.setOverridden(plugin.overridden());
        try {
            plugin.scope()
                    .actAlone(() -> guest.boundary()
                            .enter(
                                    run,
                                    () -> guest.boundary()
                                            .await(guest.sandbox()
                                                    .parse("<start>", code, true)
                                                    .execute())));
        } finally {
            script.setOverridden(Overridden.NOTHING);
        }
    }

    /** The parser knows whether a brace is the code's own. If the code is faulty, its layout has to tell. */
    private boolean isWhole(String code, boolean looksWhole) {
        Guest guest = guest();
        return guest.enter(guest.script(), () -> {
            try {
                parseTyped(guest, code);
                return true;
            } catch (PolyglotException e) {
                return looksWhole && !e.isIncompleteSource();
            }
        });
    }

    /** Typed code is a classic script, whose declarations last, unless it needs {@code import} or {@code await}. */
    private Parsed parseTyped(Guest guest, String code) {
        try {
            return new Parsed(guest.sandbox().parse(typedFile(guest), code, false), false);
        } catch (PolyglotException e) {
            if (!e.isSyntaxError() || !(code.contains("import") || code.contains("await"))) {
                throw e;
            }
            return new Parsed(guest.sandbox().parse(typedFile(guest), code, true), true);
        }
    }

    /** As in a browser's console, a later {@code let} or {@code const} replaces an earlier one. */
    private Value runRedeclaring(Guest guest, String code, Value program) {
        for (Value attempt = program; ; attempt = guest.sandbox().parse(typedFile(guest), code, false)) {
            try {
                return attempt.execute();
            } catch (PolyglotException e) {
                // Declarations are checked before any statement runs, so nothing is done twice.
                Matcher clash = REDECLARED.matcher(String.valueOf(e.getMessage()));
                if (!clash.matches() || !guest.sandbox().internals().undeclare(clash.group(1))) {
                    throw e;
                }
            }
        }
    }

    /** No such file need exist: it only gives typed code a folder to import from. */
    private static String typedFile(Guest guest) {
        return guest.script().folder().resolve(Failures.TYPED_FILE).toString();
    }

    private Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + editor.nameOf(file), e);
        }
    }

    /** The context of whoever is at work. */
    private Guest guest() {
        Optional<PluginScope> plugin = editor.actors().authority().owner();
        if (plugin.isPresent()) {
            editor.get(Trust.class).requireAllOf(plugin.get(), "JavaScript");
            return guestOf(plugin.get());
        }
        if (user == null) {
            user = open(new Script(editor.scopeOf(this).openScript("js"), editor::directory, false));
        }
        return user;
    }

    private Guest guestOf(PluginScope scope) {
        if (!scope.isOpen()) {
            throw new EditorException(scope.name() + " is no longer loaded");
        }
        Guest guest = plugins.get(scope);
        if (guest == null) {
            Path folder = scope.folder().flatMap(FileBounds::realPath).orElseGet(editor::directory);
            guest = open(new Script(scope, () -> folder, true));
            plugins.put(scope, guest);
            scope.add(() -> plugins.remove(scope));
        }
        return guest;
    }

    private Guest open(Script script) {
        ScriptBoundary boundary = new ScriptBoundary(shared, script.isPlugin() ? script : null);
        new EditorApi(boundary).install();
        boundaries.add(boundary);
        script.scope().add(() -> {
            boundary.close();
            boundaries.removeIf(other -> other.equals(boundary) && !boundary.isEntered());
        });
        return new Guest(boundary, new Modules(boundary), script);
    }

    private void unloadAll() {
        List.copyOf(plugins.keySet()).forEach(PluginScope::close);
        List.copyOf(sourced.values()).forEach(GraalJavaScript::end);
        sourced.clear();
        if (user != null) {
            end(user.script());
            user = null;
        }
    }

    private static boolean end(Script script) {
        script.scope().close();
        return true;
    }
}
