package org.vireo.editor.startup;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.MissingPart;
import org.vireo.api.core.Part;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Personality;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;

/** Which key set an editor has. One that leaves, or that crashes before it reads a key, gives way to the usual one. */
final class Personalities {

    private final Editor editor;
    private final String usual;
    private String wanted;
    private @Nullable Personality entered;

    private Subscription leaving = () -> {};
    private boolean broken;
    private long keysTyped;

    Personalities(Editor editor) {
        this.editor = editor;
        usual = editor.setting("vireo.personality", "vi");
        wanted = usual;
        editor.get(Keyboard.class).onTyped(keys -> keysTyped++);
    }

    static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Personalities.class, Personalities::new));
        registry.add(
                Option.class,
                Option.string(
                                "personality",
                                GLOBAL,
                                "vi",
                                "Whose keys the editor has: vi, easy, aedit, brief, lv, tvx, vix or emax.")
                        .viewing(in -> of(in).wanted, (in, name) -> of(in).choose((String) name))
                        .rated(Risk.CONTAINED));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "pers[onality]",
                                ExCommand.Range.NONE,
                                "List the key sets, or change to one. Buffers and undo are kept.",
                                Personalities::command,
                                ExCommand.Takes.TEXT)
                        .completing((editor, start) -> names(editor).stream()
                                .filter(name -> name.startsWith(start))
                                .toList())
                        .rated(Risk.CONTAINED));
    }

    private static Personalities of(Settings settings) {
        return settings.owner(Editor.class).get(Personalities.class);
    }

    private static void command(ExCall call) {
        if (call.argument().isEmpty()) {
            String now = call.get(Personalities.class).wanted;
            names(call.editor())
                    .forEach(name -> call.get(Messages.class).print((name.equals(now) ? "* " : "  ") + name));
        } else {
            call.get(Options.class).assign(call.window().settings(), OptionKeys.PERSONALITY, call.argument(), true);
        }
    }

    private static List<String> names(Editor editor) {
        return editor.extensions().all(Personality.class).stream()
                .map(Personality::name)
                .toList();
    }

    /** It takes over when the running command ends. */
    void choose(String name) {
        if (editor.extensions().find(Personality.class, name).isEmpty()) {
            throw new EditorException(
                    "No such personality: " + name + " (there are " + String.join(", ", names(editor)) + ")");
        }
        wanted = name;
    }

    boolean worksByLines() {
        return editor.extensions()
                .find(Personality.class, wanted)
                .filter(Personality::worksByLines)
                .isPresent();
    }

    /** Changes over, if another is wanted. */
    @SuppressWarnings("ReferenceEquality") // An updated bundle's may be equal to the old.
    void settle() {
        Personality next = editor.extensions().find(Personality.class, wanted).orElse(null);
        if (next == null || broken) {
            giveUp();
            return;
        }
        if (next == entered) {
            return;
        }
        try {
            leaving.close();
        } finally {
            entered = next;
            leaving = editor.scopeOf(next).add(() -> leave(next));
            editor.guard(next, () -> next.enter(editor));
        }
    }

    @SuppressWarnings("deprecation") // A key set written for API 1.0 counts on its legend being taken away.
    private void leave(Personality last) {
        entered = null;
        editor.get(Windows.class).current().select(null);
        editor.get(Screen.class).showLegend(List.of());
        editor.get(Screen.class).showMode("", false);
        editor.guard(last, () -> last.leave(editor));
    }

    void runCommand() {
        Personality personality = entered;
        if (personality != null && personality.name().equals(wanted)) {
            long before = keysTyped;
            boolean waiting = editor.get(Keyboard.class).isReplaying()
                    || editor.get(Screen.class).device().isEmpty();
            editor.guard(personality, () -> {
                try {
                    personality.runCommand(editor);
                } catch (MissingPart missing) {
                    // It cannot work without what it has declared: it might not even reach the command line.
                    broken = !wanted.equals("vi") && declares(personality, missing.type());
                    throw missing;
                } catch (EditorException | Quit expected) {
                    throw expected;
                } catch (RuntimeException | LinkageError crash) {
                    broken = keysTyped == before && !waiting && !wanted.equals("vi");
                    throw crash;
                }
            });
        }
    }

    private boolean declares(Personality personality, Class<?> part) {
        Bundles bundles = Bundles.of(editor.extensions());
        return bundles.ownerOf(personality.getClass())
                .filter(owner -> bundles.partsUsedBy(owner).contains(part.getName()))
                .isPresent();
    }

    private void giveUp() {
        String lost = wanted;
        if (lost.equals("vi")) {
            throw new Quit(1, "no bundle provides the personality vi");
        }
        wanted = lost.equals(usual) ? "vi" : usual;
        broken = false;
        throw new EditorException("The personality " + lost + " is missing or broken; these are " + wanted + "'s keys");
    }
}
