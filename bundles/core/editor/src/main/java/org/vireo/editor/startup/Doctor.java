package org.vireo.editor.startup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Library;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Launch;

/** {@code --doctor}: what to look at when something is wrong. */
final class Doctor {
    private final Editor editor;
    private final Launch launch;
    private final Set<String> read = new LinkedHashSet<>();

    /** Made before the start-up files run, so as to hear of each. */
    Doctor(Editor editor, Launch launch) {
        this.editor = editor;
        this.launch = launch;
        for (Path folder : List.of(
                editor.get(Library.class).home().resolve("etc"), editor.host().configFolder())) {
            if (Files.exists(folder.resolve("vireo.properties"))) {
                read.add(folder.resolve("vireo.properties").toString());
            }
        }
        editor.get(Events.class).subscribe("ScriptEnter", event -> read.add(event.subject()));
    }

    /** Prints the report, and returns whether every bundle is sound. */
    boolean report() {
        Host host = editor.host();
        say(
                "Version",
                Usage.version(editor.extensions()) + " in "
                        + editor.get(Library.class).home());
        say("Java", Runtime.version() + " in " + System.getProperty("java.home"));
        say(
                "Class archive",
                launch.setting("vireo.archive", "").isEmpty() ? "none yet, so starts are slower" : "in use");
        say("Terminal", variables("TERM", "COLORTERM", "NO_COLOR"));
        say("Locale", variables("LC_ALL", "LC_CTYPE", "LANG"));
        say("Display", variables("DISPLAY", "WAYLAND_DISPLAY"));
        say("Shell", editor.get(Options.class).global().get(OptionKeys.SHELL));
        say("Settings", folder(host.configFolder()));
        say("Bundles", folder(host.dataFolder()));
        say("State", folder(host.stateFolder()));
        say("Cache", folder(host.cacheFolder()));
        Messages messages = editor.get(Messages.class);
        messages.print("");
        messages.print("Files read");
        host.variable("EXINIT").ifPresent(commands -> read.add("$EXINIT, in place of a start-up file"));
        read.forEach(file -> messages.print("  " + file));
        messages.print("");
        messages.print("Bundles (one that is waiting starts at first use, and has just been tried)");
        boolean sound = true;
        for (Bundles.Info bundle : Bundles.of(editor.extensions()).list()) {
            String trouble = troubleWith(bundle);
            sound &= trouble.isEmpty();
            String state = trouble.isEmpty() ? bundle.state().name().toLowerCase(Locale.ROOT) : "failed: " + trouble;
            messages.print(String.format(
                    "  %-28s %-8s %s%s", bundle.name(), bundle.version(), state, bundle.users() ? " (yours)" : ""));
        }
        return sound;
    }

    private String troubleWith(Bundles.Info bundle) {
        try {
            if (bundle.state() == Bundles.State.WAITING) {
                Bundles.of(editor.extensions()).start(bundle.name());
            }
            return bundle.trouble();
        } catch (EditorException e) {
            return e.getMessage();
        }
    }

    private String variables(String... names) {
        String set = Stream.of(names)
                .flatMap(name -> editor.host().variable(name).map(value -> name + "=" + value).stream())
                .collect(Collectors.joining(" "));
        return set.isEmpty() ? names[0] + " is not set" : set;
    }

    private static String folder(Path folder) {
        Path nearest = folder;
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        return folder + (Files.isWritable(nearest) ? "" : " (cannot be written)");
    }

    private void say(String subject, String fact) {
        editor.get(Messages.class).print(String.format("%-14s %s", subject, fact));
    }
}
