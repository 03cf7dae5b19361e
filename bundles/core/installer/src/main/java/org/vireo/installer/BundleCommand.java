package org.vireo.installer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Screen;

/** {@code :bundle}. It is left unrated, since a bundle can do anything: {@code safer} and {@code -Z} bar it. */
final class BundleCommand {
    private static final List<String> ACTIONS =
            List.of("list", "info", "install", "update", "uninstall", "start", "stop", "restart");

    private final Editor editor;
    private final Bundles bundles;
    private final UserFolder folder;
    private final Installations installations;
    private final Messages messages;

    private BundleCommand(Editor editor, UserFolder folder) {
        this.editor = editor;
        this.folder = folder;
        bundles = Bundles.of(editor.extensions());
        installations = new Installations(bundles, folder);
        messages = editor.get(Messages.class);
    }

    static ExCommand on(UserFolder folder) {
        return ExCommand.of(
                        "bund[le]",
                        ExCommand.Range.NONE,
                        "List, install, update, uninstall, start, stop or restart bundles.",
                        call -> new BundleCommand(call.editor(), folder)
                                .run(call.argument().strip()),
                        ExCommand.Takes.TEXT,
                        ExCommand.Takes.SUBCOMMAND)
                .completing((editor, typed) -> new BundleCommand(editor, folder).complete(typed));
    }

    private void run(String argument) {
        folder.rescan(bundles);
        String action = Words.first(argument);
        String rest = Words.rest(argument);
        switch (action) {
            case "", "list" -> list(rest);
            case "info" -> describe(named(rest));
            case "install" -> installations.install(paths(rest), messages::info);
            case "update" -> update(rest);
            case "uninstall" -> messages.info(installations.uninstall(named(rest)));
            case "start" -> {
                String name = loaded(rest);
                bundles.start(name);
                messages.info("Started " + name);
            }
            case "stop" -> {
                String name = loaded(rest);
                requireNotShowing(name);
                bundles.stop(name);
                messages.info("Stopped " + name);
            }
            case "restart" -> {
                String name = loaded(rest);
                bundles.restart(name);
                messages.info("Restarted " + name);
            }
            default -> throw new EditorException("Unknown action " + action + ": use " + String.join(", ", ACTIONS));
        }
    }

    private void requireNotShowing(String name) {
        if (editor.get(Screen.class)
                .device()
                .flatMap(device -> bundles.ownerOf(device.getClass()))
                .filter(name::equals)
                .isPresent()) {
            throw new EditorException("Cannot stop " + name + ": the editor cannot run without it");
        }
    }

    private void list(String part) {
        List<Bundles.Info> all = folder.list(bundles).stream()
                .filter(bundle -> namesOf(bundle).anyMatch(name -> name.contains(part)))
                .toList();
        int width =
                all.stream().mapToInt(bundle -> bundle.name().length()).max().orElse(1);
        for (Bundles.Info bundle : all) {
            String note = !bundle.trouble().isEmpty() ? bundle.trouble() : bundle.users() ? "installed" : "";
            messages.print(String.format(
                            "%-" + width + "s  %-8s %-8s %s", bundle.name(), bundle.version(), stateOf(bundle), note)
                    .stripTrailing());
        }
    }

    private void describe(Bundles.Info bundle) {
        messages.print((bundle.name() + " " + bundle.version()).strip());
        field("about", bundle.description());
        field("state", stateOf(bundle) + (bundle.essential() ? ", essential" : ""));
        field("trouble", bundle.trouble());
        field("jar", bundle.jar().toString());
        field("from", installations.origin(bundle).map(Path::toString).orElse(""));
        field("provides", String.join(" ", bundle.services()));
        if (!bundle.version().isEmpty()) {
            field("uses", String.join(" ", bundles.partsUsedBy(bundle.name())).replaceAll("[\\w.]+\\.", ""));
            field("once", String.join(" ", bundles.formerNames(bundle.name())));
        }
    }

    private void field(String label, String value) {
        if (!value.isEmpty()) {
            messages.print(String.format("  %-9s %s", label, value));
        }
    }

    /** Takes nothing, a name, a path, or a name and a path. */
    private void update(String argument) {
        if (argument.isEmpty()) {
            updateAll();
        } else if (matching(Words.first(argument)).isEmpty() && (argument.contains("/") || argument.endsWith(".jar"))) {
            messages.info(installations.install(path(argument)));
        } else {
            Bundles.Info bundle = named(Words.first(argument));
            String source = Words.rest(argument);
            messages.info(source.isEmpty() ? installations.update(bundle) : installations.update(bundle, path(source)));
        }
    }

    private void updateAll() {
        List<Bundles.Info> installed =
                folder.list(bundles).stream().filter(Bundles.Info::users).toList();
        List<String> failures = new ArrayList<>();
        for (Bundles.Info bundle : installed) {
            editor.cancellation().check();
            try {
                messages.info(installations.update(bundle));
            } catch (EditorException e) {
                failures.add(e.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            throw new EditorException(String.join("; ", failures));
        }
        if (installed.isEmpty()) {
            messages.info("No bundles are installed");
        }
    }

    /** The name of a bundle that the framework holds, as it does not a jar that was rejected. */
    private String loaded(String word) {
        Bundles.Info bundle = named(word);
        if (bundle.version().isEmpty()) {
            throw new EditorException(bundle.name() + " is not loaded: " + bundle.trouble());
        }
        return bundle.name();
    }

    private Bundles.Info named(String word) {
        if (word.isEmpty()) {
            throw new EditorException("Give the name of a bundle");
        }
        List<Bundles.Info> found = matching(word);
        List<String> names = found.stream().map(Bundles.Info::name).distinct().toList();
        if (names.size() != 1) {
            throw new EditorException(
                    names.isEmpty() ? "No such bundle: " + word : word + " could be " + String.join(" or ", names));
        }
        return found.get(0);
    }

    /** A bundle goes by its whole name or, failing that, by its last parts; and then by those of an earlier release. */
    private List<Bundles.Info> matching(String word) {
        List<Bundles.Info> all = folder.list(bundles);
        String ending = "." + word.replace('-', '.');
        return Stream.<Predicate<Bundles.Info>>of(
                        bundle -> namesOf(bundle).anyMatch(word::equals),
                        bundle -> bundle.name().endsWith(ending),
                        bundle -> namesOf(bundle).anyMatch(name -> name.endsWith(ending)))
                .map(fits -> all.stream().filter(fits).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Stream<String> namesOf(Bundles.Info bundle) {
        return Stream.concat(Stream.of(bundle.name()), bundles.formerNames(bundle.name()).stream());
    }

    /** One jar, whose name may have blanks; or else several. */
    private List<Path> paths(String written) {
        List<Path> several =
                written.isEmpty() ? List.of() : editor.get(FileNames.class).expand(written);
        return several.size() > 1 && several.stream().allMatch(Files::isRegularFile) ? several : List.of(path(written));
    }

    private Path path(String written) {
        if (written.isEmpty()) {
            throw new EditorException("Give the path of a jar");
        }
        return editor.get(FileNames.class).expandOne(written);
    }

    private List<String> complete(String typed) {
        String action = Words.first(typed);
        if (action.equals(typed)) {
            return ACTIONS.stream()
                    .filter(candidate -> candidate.startsWith(typed))
                    .toList();
        }
        String[] words = typed.split("(?<!\\\\)\\s+", -1);
        String word = words[words.length - 1];
        boolean changes = action.equals("update") || action.equals("uninstall");
        List<String> candidates = new ArrayList<>();
        if (words.length == 2 && !action.equals("install")) {
            folder.list(bundles).stream()
                    .filter(bundle -> changes ? bundle.users() : !action.equals("stop") || !bundle.essential())
                    .map(Bundles.Info::name)
                    .filter(name -> name.startsWith(word) || name.contains("." + word))
                    .distinct()
                    .forEach(candidates::add);
        }
        if (candidates.isEmpty() && (action.equals("install") || action.equals("update"))) {
            // Asked for apart, since binary files are not offered beside others.
            Stream.of(word, word + "*.jar")
                    .flatMap(start -> editor.get(FileNames.class).complete(start).stream())
                    .filter(name -> name.endsWith("/") || name.endsWith(".jar"))
                    .distinct()
                    .forEach(candidates::add);
        }
        return candidates;
    }

    private static String stateOf(Bundles.Info bundle) {
        return bundle.state().name().toLowerCase(Locale.ROOT);
    }
}
