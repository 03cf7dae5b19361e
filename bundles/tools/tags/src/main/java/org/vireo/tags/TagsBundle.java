package org.vireo.tags;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.ex.Library;
import org.vireo.api.ex.Tags;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Patterns;
import org.vireo.api.shell.Shell;
import org.vireo.api.typeset.Links;
import org.vireo.api.ui.Faces;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers the tag commands, their options, and the following of links. */
@Provides({
    "FlagHandler/-t",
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
@Uses({
    Buffers.class,
    Expressions.class,
    Faces.class,
    FileNames.class,
    Library.class,
    LineEditor.class,
    Messages.class,
    Options.class,
    Patterns.class,
    Shell.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class TagsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(
                FlagHandler.class,
                new FlagHandler(
                        "-t", (editor, name) -> editor.get(TagStack.class).jump(name.strip(), false)));
        registry.add(Part.class, Part.of(TagStack.class, TagStack::new));
        registry.add(Part.class, Part.of(Links.class, editor -> new LinkFollower(editor, editor.get(TagStack.class))));
        registry.add(Part.class, Part.of(TagHistory.class, editor -> new TagHistory()));
        registry.add(Part.class, Part.of(TagTexts.class, TagTexts::new));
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
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(TagCommands.lookUps()));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(TagCommands.stackCommands()));
        registry.addAll(Option.class, Risk.CONTAINED.of(options()));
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
