package org.vireo.script.js.graal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.script.js.packages.ModuleResolver;

/** Loads what a context imports or requires. A plugin can load only what it may read. */
final class Modules {
    private static final Pattern LOOKS_COMMON = Pattern.compile("\\brequire\\s*\\(|\\bexports\\b");

    private final ScriptBoundary boundary;
    private final Editor editor;
    private final Sandbox sandbox;
    private final Map<Path, Value> required = new HashMap<>();
    private ModuleResolver resolver = new ModuleResolver(this::isVisible);

    /** What a file holds for {@code import}: the code of an ES module, or else the exports of something that has run. */
    record Loaded(@Nullable String code, Map<String, Value> exports) {}

    Modules(ScriptBoundary boundary) {
        this.boundary = boundary;
        editor = boundary.editor();
        sandbox = boundary.sandbox();
        forget();
    }

    /** Makes later imports read their files afresh. */
    void forget() {
        required.clear();
        resolver = new ModuleResolver(this::isVisible);
        sandbox.internals().loadModulesBy((specifier, referrer) -> resolve(specifier, referrer, "import"), this::load);
    }

    /** @param referrer the name of the source that asks */
    private Path resolve(String specifier, String referrer, String condition) {
        Path folder = Failures.isFile(referrer)
                ? Path.of(new File(referrer).getParent())
                : boundary.script().folder();
        try {
            if (ModuleResolver.isPath(specifier)) {
                editor.get(Trust.class).requireReadable(ModuleResolver.pathOf(specifier, folder));
            }
            return resolver.resolve(specifier, folder, condition);
        } catch (EditorException e) {
            throw new EditorException("Cannot " + condition + " " + specifier + ": " + e.getMessage());
        }
    }

    private boolean isVisible(Path file) {
        try {
            editor.get(Trust.class).requireReadable(file);
            return true;
        } catch (EditorException refused) {
            return false;
        }
    }

    private Loaded load(Path file) {
        String code = read(file);
        if (isModule(file, code)) {
            return new Loaded(code, Map.of());
        }
        Value all = exportsOf(file, code);
        Map<String, Value> exports = new LinkedHashMap<>(all.hasArrayElements() ? Map.of() : sandbox.entries(all));
        exports.put("default", all);
        return new Loaded(null, exports);
    }

    /** With nothing to say which it is, a file of the user's is an ES module, unless it plainly is not. */
    private boolean isModule(Path file, String code) {
        ModuleResolver.Format format = resolver.formatOf(file);
        if (format != ModuleResolver.Format.UNSTATED) {
            return format == ModuleResolver.Format.MODULE;
        }
        if (!file.toString().contains("node_modules")
                && !LOOKS_COMMON.matcher(code).find()) {
            return true;
        }
        try {
            wrapped(file, code);
            return false;
        } catch (PolyglotException e) {
            if (e.isSyntaxError()) {
                return true;
            }
            throw e;
        }
    }

    private Value exportsOf(Path file, String code) {
        Value module = required.get(file);
        if (module == null) {
            module = sandbox.object("exports", sandbox.object(), "id", file.toString(), "filename", file.toString());
            // Kept before it runs, for modules that require each other.
            required.put(file, module);
            boolean loaded = false;
            try {
                evaluate(file, code, module);
                loaded = true;
            } finally {
                required.remove(file, loaded ? null : module);
            }
        }
        return module.getMember("exports");
    }

    private void evaluate(Path file, String code, Value module) {
        if (resolver.formatOf(file) == ModuleResolver.Format.JSON) {
            module.putMember("exports", parseJson(file, code));
            return;
        }
        ProxyExecutable find = given -> boundary.serve(() -> resolve(
                        new ApiObject.Call("require", List.of(given))
                                .at(0, "name")
                                .string(),
                        file.toString(),
                        "require")
                .toString());
        ProxyExecutable require = given -> require(Path.of((String) find.execute(given)));
        sandbox.helper("commonjs")
                .executeVoid(wrapped(file, code).execute(), module, require, find, String.valueOf(file.getParent()));
    }

    private Value require(Path file) {
        Value known = required.get(file);
        if (known != null) {
            return known.getMember("exports");
        }
        String code = (String) requireNonNull(boundary.serve(() -> read(file)));
        if (isModule(file, code)) {
            throw sandbox.error("Cannot require " + editor.nameOf(file) + ": it is an ES module, so import it")
                    .throwException();
        }
        return exportsOf(file, code);
    }

    private Value parseJson(Path file, String text) {
        try {
            return sandbox.parseJson(text);
        } catch (PolyglotException e) {
            if (e.getGuestObject() == null) {
                throw e;
            }
            throw sandbox.error(editor.nameOf(file) + " is not valid JSON").throwException();
        }
    }

    /** On the code's own first line, so that the numbers of its lines stay true. */
    private Value wrapped(Path file, String code) {
        String body = code.startsWith("#!") ? "//" + code.substring(2) : code;
        return sandbox.parse(
                file.toString(),
                "(function (exports, require, module, __filename, __dirname) {" + body + "\n})",
                false);
    }

    private String read(Path file) {
        try {
            FileApi.requireModest(Files.size(file));
            String text = new String(Files.readAllBytes(file), UTF_8);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + editor.nameOf(file), e);
        }
    }
}
