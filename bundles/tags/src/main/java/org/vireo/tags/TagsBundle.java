package org.vireo.tags;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;
import static org.vireo.api.ex.ExCommand.Takes.PLUS;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.Tags;
import org.vireo.api.option.Option;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.typeset.Links;
import org.vireo.api.window.Workspace;

/** Offers the tag commands, their options, and the following of links. */
@Provides({
    "Part/org.vireo.api.typeset.Links",
    "Part/org.vireo.api.ex.Tags",
    "ExCommand/browse",
    "ExCommand/sbrowse",
    "ExCommand/tag",
    "ExCommand/tselect",
    "ExCommand/tjump",
    "ExCommand/tnext",
    "ExCommand/tprevious",
    "ExCommand/push",
    "ExCommand/pop",
    "ExCommand/stack",
    "ExCommand/tags",
    "Option/tags",
    "Option/tagpath",
    "Option/tag",
    "Option/tagkind",
    "Option/tk",
    "Option/taglibrary",
    "Option/tlib",
    "Option/includepath",
    "Option/inc",
    "Option/taglength",
    "Option/tl",
    "Option/tagprg",
    "Option/tp",
    "Option/tagstack",
    "Option/tsk",
    "Option/tagstacktop",
    "Option/previoustag",
    "Option/ptag",
    "Option/currenttag"
})
public final class TagsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(TagStack.class, TagStack::new));
        registry.add(Part.class, Part.of(Links.class, editor -> new LinkFollower(editor, editor.get(TagStack.class))));
        registry.add(Part.class, Part.of(TagHistory.class, editor -> new TagHistory()));
        registry.add(Part.class, Part.of(TagIndex.class, TagIndex::new));
        registry.add(Part.class, Part.of(CurrentTag.class, CurrentTag::new));
        registry.add(Part.class, Part.of(Tags.class, editor -> editor.get(TagIndex.class)));
        registry.add(Part.class, Part.of(KindColours.class, KindColours::new));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "kinds of tags",
                        Set.of("tagkind", "taglibrary"),
                        (editor, event) -> editor.get(KindColours.class).followOptions()));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(lookUps()));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(stackCommands()));
        registry.addAll(Option.class, Risk.CONTAINED.of(options()));
    }

    private static List<ExCommand> lookUps() {
        return List.of(
                lookUp(
                        "ta[g]",
                        "Go to where a name is defined, or follow a link; with no name, go to the next definition.",
                        call -> call.get(TagStack.class).jump(argument(call), call.bang())),
                lookUp(
                        "br[owse]",
                        "Show a page of the tags that meet some restrictions, or of this file's; with !, from every tags file.",
                        call -> new TagBrowser(call.editor()).browse(argument(call), call.bang(), false)),
                lookUp(
                        "sbr[owse]",
                        "Do :browse in a new window.",
                        call -> new TagBrowser(call.editor()).browse(argument(call), call.bang(), true)),
                lookUp(
                        "ts[elect]",
                        "List the definitions of a name, and go to the one you pick.",
                        call -> call.get(TagStack.class).select(argument(call), true, call.bang())),
                lookUp(
                        "tj[ump]",
                        "Like :tselect, but go at once if there is only one.",
                        call -> call.get(TagStack.class).select(argument(call), false, call.bang())),
                ExCommand.of(
                        "tn[ext]",
                        NONE,
                        "Go to the next definition of the last tag.",
                        call -> call.get(TagStack.class).step(1, call.bang()),
                        BANG),
                ExCommand.of(
                        "tp[revious]",
                        NONE,
                        "Go to the previous definition of the last tag.",
                        call -> call.get(TagStack.class).step(-1, call.bang()),
                        BANG));
    }

    private static ExCommand lookUp(String spelling, String help, Consumer<ExCall> body) {
        return ExCommand.of(spelling, NONE, help, body, BANG, KEYS)
                .completing((editor, start) -> new TagFiles(editor).namesStarting(start));
    }

    /** A quote starts a comment, as elsewhere, unless it is that of a header's name. */
    private static String argument(ExCall call) {
        String written = call.argument().strip();
        return Headers.isHeader(written)
                ? written
                : written.replaceFirst("(?<!\\\\)\".*", "")
                        .replace("\\\"", "\"")
                        .strip();
    }

    private static List<ExCommand> stackCommands() {
        ExCommand stack = ExCommand.of(
                "stac[k]",
                NONE,
                "List the tag stack.",
                call -> call.get(TagStack.class).list());
        return List.of(
                stack,
                stack.alias("tags"),
                ExCommand.of(
                        "pus[h]",
                        NONE,
                        "Put the cursor's place on the tag stack, and edit a file if one is named.",
                        TagsBundle::push,
                        BANG,
                        PLUS,
                        FILES),
                ExCommand.of(
                        "po[p]",
                        NUMBER,
                        "Go back to the last place on the tag stack.",
                        call -> call.get(TagStack.class).pop(call.addresses() > 0 ? call.last() : 1, call.bang()),
                        BANG));
    }

    private static void push(ExCall call) {
        call.get(TagStack.class).leave(call.argument().isEmpty() ? "push" : call.argument(), () -> {
            if (!call.argument().isEmpty()) {
                call.get(Workspace.class).visit(call.get(FileNames.class).expandOne(call.argument()), call.bang());
            }
            call.runPlusCommand();
        });
    }

    private static List<Option> options() {
        return List.of(
                Option.list(
                        "tags tagpath tag",
                        GLOBAL,
                        "tags",
                        "The tags files, or folders that have one, between colons, commas or blanks. ./ is the current file's folder, and a ; after a name looks in the folders above too."),
                Option.number(
                        "taglength tl", GLOBAL, 0, 0, 999, "How many characters of a tag's name count; 0 for all."),
                Option.string(
                        "tagprg tp",
                        GLOBAL,
                        "",
                        "A command that prints the tags lines for the name $1, used in place of the files."),
                Option.flag(
                                "tagstack tsk",
                                GLOBAL,
                                true,
                                "Whether tags and links put the place they leave on the tag stack.")
                        .rated(Risk.HARMLESS),
                Option.flag(
                                "tagkind tk",
                                GLOBAL,
                                false,
                                "Whether the mode syntax draws the names of tags in faces such as kindf.")
                        .rated(Risk.HARMLESS),
                Option.flag(
                                "taglibrary tlib",
                                GLOBAL,
                                false,
                                "Like tagkind, for the tags files along elvispath, in faces such as libf.")
                        .rated(Risk.HARMLESS),
                Option.list(
                                "includepath inc",
                                GLOBAL,
                                "/usr/local/include:/usr/include",
                                "The folders in which ^] looks for the file of an #include line, between colons.")
                        .in("syntax")
                        .rated(Risk.HARMLESS),
                Option.string("tagstacktop", GLOBAL, "", "The name of the buffer that :pop would show.")
                        .reporting(settings -> stack(settings).topName()),
                Option.string("previoustag ptag", GLOBAL, "", "The name of the last tag looked up.")
                        .viewing(
                                settings -> stack(settings).lastName(),
                                (settings, name) -> stack(settings).setLastName((String) name)),
                Option.string("currenttag", GLOBAL, "", "The tag that is defined at or last before the cursor.")
                        .reporting(settings -> settings.owner(Editor.class)
                                .get(CurrentTag.class)
                                .name()));
    }

    private static TagStack stack(Settings settings) {
        return settings.owner(Editor.class).get(TagStack.class);
    }
}
