package org.vireo.settings.scripts;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Library;
import org.vireo.api.ex.SavedState;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.platform.Risk;

/** Looks along {@code elvispath}, which starts as the user's folders and then the product's. */
final class SearchPath implements Library {
    private final Editor editor;

    private final String usual;
    private String folders;

    SearchPath(Editor editor) {
        this.editor = editor;

        Host host = editor.host();
        usual = host.variable("ELVISPATH")
                        .orElse(host.configFolder() + ":" + host.home().resolve(".elvis")) + ":" + lib();
        folders = usual;
    }

    static List<Option> options() {
        return List.of(Option.string(
                        "elvispath epath",
                        GLOBAL,
                        "",
                        "The folders that hold scripts, hooks and syntax descriptions, with colons between.")
                .viewing(in -> of(in).folders, (in, value) -> of(in).folders = (String) value)
                .rated(Risk.CONTAINED));
    }

    /** Unlike {@link #findAll}, this also tries the relative folders that the user has listed: it runs nothing. */
    static ExFunction function() {
        return new ExFunction(
                "elvispath",
                "The first file of this name along elvispath, or nothing.",
                (editor, name) -> ((SearchPath) editor.get(Library.class))
                        .folders().stream()
                                .filter(folder -> !folder.isEmpty())
                                .map(folder -> folder + "/" + name)
                                .filter(file -> {
                                    editor.get(Trust.class).require(Permission.FILES, "elvispath()");
                                    return Files.exists(editor.resolve(file));
                                })
                                .findFirst()
                                .orElse(""),
                Risk.HARMLESS);
    }

    static SavedState saved() {
        return new SavedState("elvispath", editor -> {
            SearchPath path = (SearchPath) editor.get(Library.class);
            return path.folders.equals(path.usual)
                    ? List.of()
                    : List.of("let elvispath = " + Expressions.literal(path.folders));
        });
    }

    private List<String> folders() {
        List<String> all = new ArrayList<>();
        for (String folder : PathSyntax.NATIVE.split(folders, "")) {
            all.add(folder.startsWith("~/") ? editor.host().home() + folder.substring(1) : folder);
        }
        return all;
    }

    private static SearchPath of(Settings settings) {
        return (SearchPath) settings.owner(Editor.class).get(Library.class);
    }

    @Override
    public List<Path> findAll(String... names) {
        List<Path> found = new ArrayList<>();
        for (String whole : folders()) {
            // A relative folder would make what runs depend on where the editor was started.
            for (String name : PathSyntax.NATIVE.rootLength(whole) > 0 ? names : new String[0]) {
                Path file = editor.resolve(whole + "/" + name);
                if (Files.exists(file)) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    @Override
    public Path home() {
        return Path.of(editor.setting("vireo.home", ".")).toAbsolutePath().normalize();
    }

    private Path lib() {
        return home().resolve(editor.setting("vireo.lib", "lib")).normalize();
    }
}
