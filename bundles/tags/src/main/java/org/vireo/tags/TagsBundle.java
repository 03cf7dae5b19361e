package org.vireo.tags;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the tag commands and their options. */
@Provides({
    "ExCommand/tag",
    "ExCommand/tnext",
    "ExCommand/tprevious",
    "ExCommand/pop",
    "ExCommand/stack",
    "ExCommand/tags",
    "Option/tags",
    "Option/tagpath",
    "Option/taglength",
    "Option/tl",
    "Option/tagprg",
    "Option/tp"
})
public final class TagsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        ExCommand stack = ExCommand.of(
                "stac[k]",
                NONE,
                "List the tag stack.",
                call -> call.get(TagStack.class).list());
        registry.add(Part.class, Part.of(TagStack.class, TagStack::new));
        registry.addAll(
                ExCommand.class,
                Risk.CONTAINED.of(List.of(
                        stack,
                        stack.alias("tags"),
                        ExCommand.of(
                                        "ta[g]",
                                        NONE,
                                        "Go to where a name is defined; with no name, to its next definition.",
                                        call -> call.get(TagStack.class).jump(call.argument(), call.bang()),
                                        BANG,
                                        TEXT)
                                .completing((editor, start) -> new TagFiles(editor).namesStarting(start)),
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
                                BANG),
                        ExCommand.of(
                                "po[p]",
                                NUMBER,
                                "Go back to where the last tag was looked up.",
                                call -> call.get(TagStack.class)
                                        .pop(call.addresses() > 0 ? call.last() : 1, call.bang()),
                                BANG))));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(List.of(
                        Option.string(
                                "tags tagpath",
                                GLOBAL,
                                "tags",
                                "The tags files, or folders that have one, between colons, commas or blanks. ./ is the current file's folder."),
                        Option.number(
                                "taglength tl",
                                GLOBAL,
                                0,
                                0,
                                999,
                                "How many characters of a tag's name count; 0 for all."),
                        Option.string(
                                "tagprg tp",
                                GLOBAL,
                                "",
                                "A command that prints the tags lines for the name $1, used in place of the files."))));
    }
}
