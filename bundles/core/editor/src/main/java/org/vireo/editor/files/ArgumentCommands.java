package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.PLUS;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vireo.api.core.Attempts;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.window.Workspace;

/** The commands that change the argument list, or go by its numbers. */
final class ArgumentCommands {
    static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "arga[dd]",
                    NUMBER,
                    "Add files, or this one, to the argument list: after the current one, or the one with this number.",
                    ArgumentCommands::add,
                    BANG,
                    FILES),
            ExCommand.of(
                    "arge[dit]",
                    NUMBER,
                    "Do :argadd, and edit the first of the files.",
                    ArgumentCommands::edit,
                    BANG,
                    PLUS,
                    FILES),
            ExCommand.of(
                            "argd[elete]",
                            NUMBER,
                            "Take files off the argument list: the current one, a range, or those that match wildcards.",
                            ArgumentCommands::delete,
                            BANG,
                            TEXT)
                    .completing(ArgumentCommands::names),
            ExCommand.of("argded[upe]", NONE, "Take repeated files off the argument list.", ArgumentCommands::dedupe),
            ExCommand.of(
                    "argu[ment]",
                    NUMBER,
                    "Edit the file of the argument list that has this number, or the current one.",
                    ArgumentCommands::argument,
                    BANG,
                    PLUS,
                    TEXT));

    private ArgumentCommands() {}

    /** The first and the last number of the range before a command; with none, the current file's. */
    static List<Integer> range(ExCall call, int least) {
        OpenFiles workspace = OpenFiles.of(call);
        int size = workspace.arguments().size();
        long current = Math.min(workspace.currentArgument() + 1, size);
        List<Long> numbers = call.addresses() == 0 ? List.of(current) : call.numbers(current, size);
        for (long number : numbers) {
            if (number < least || number > size) {
                throw new EditorException(
                        size == 0 ? "The argument list is empty" : "The argument list has no file " + number);
            }
        }
        return List.of(
                Collections.min(numbers).intValue(), Collections.max(numbers).intValue());
    }

    private static void add(ExCall call) {
        OpenFiles workspace = OpenFiles.of(call);
        List<Path> added =
                call.argument().isEmpty() ? List.of(BufferWriter.fileOf(call.buffer())) : ListCommands.named(call);
        int at = range(call, 0).get(1);
        int current = workspace.currentArgument();
        workspace.setArguments(
                with(call, at, added),
                current >= at && !workspace.arguments().isEmpty() ? current + added.size() : current);
    }

    private static void edit(ExCall call) {
        int at = range(call, 0).get(1);
        ListCommands.goTo(call, with(call, at, ListCommands.named(call)), at);
    }

    private static List<Path> with(ExCall call, int at, List<Path> added) {
        List<Path> files = new ArrayList<>(OpenFiles.of(call).arguments());
        files.addAll(at, added);
        return files;
    }

    private static void delete(ExCall call) {
        List<Path> files = OpenFiles.of(call).arguments();
        if (call.argument().isEmpty()) {
            boolean allOfNone = files.isEmpty() && call.addresses() == 2;
            List<Integer> range = allOfNone ? List.of(1, 0) : range(call, 1);
            remove(call, index -> index >= range.get(0) - 1 && index < range.get(1));
            return;
        }
        if (call.addresses() > 0) {
            throw new EditorException(":argdelete takes a range or names, not both");
        }
        Attempts.each(List.of(call.argument().split("(?<!\\\\)[ \t]+", -1)), word -> deleteMatching(call, word));
    }

    private static void deleteMatching(ExCall call, String word) {
        List<Path> files = OpenFiles.of(call).arguments();
        Pattern wildcard = WholeNameWildcards.compile(
                word.matches("(?s)[%#~$].*") && !word.contains("*")
                        ? call.editor()
                                .nameOf(call.get(FileNames.class).expandOne(word))
                                .replaceAll("[\\\\*?\\[{]", "\\\\$0")
                        : word);
        remove(
                call,
                index ->
                        wildcard.matcher(call.editor().nameOf(files.get(index))).matches());
        if (OpenFiles.of(call).arguments().size() == files.size()) {
            throw new EditorException("No file of the argument list matches " + word);
        }
    }

    private static void dedupe(ExCall call) {
        OpenFiles workspace = OpenFiles.of(call);
        List<Path> files = workspace.arguments();
        List<Path> distinct = files.stream().distinct().toList();
        workspace.setArguments(
                distinct, files.isEmpty() ? 0 : distinct.indexOf(files.get(workspace.currentArgument())));
    }

    /** If the current file goes, the one after it becomes current. */
    private static void remove(ExCall call, IntPredicate doomed) {
        OpenFiles workspace = OpenFiles.of(call);
        List<Path> files = workspace.arguments();
        List<Path> kept = IntStream.range(0, files.size())
                .filter(doomed.negate())
                .mapToObj(files::get)
                .toList();
        long before = IntStream.range(0, workspace.currentArgument())
                .filter(doomed.negate())
                .count();
        workspace.setArguments(kept, (int) Math.max(0, Math.min(before, kept.size() - 1L)));
    }

    private static void argument(ExCall call) {
        if (!call.argument().matches("\\d{0,9}")) {
            throw new EditorException("Not a number: " + call.argument());
        }
        long number = call.argument().isEmpty() ? Math.max(1, range(call, 0).get(1)) : Long.parseLong(call.argument());
        ListCommands.goTo(call, OpenFiles.of(call).arguments(), number - 1);
    }

    private static List<String> names(Editor editor, String start) {
        return editor.get(Workspace.class).arguments().stream()
                .map(editor::nameOf)
                .filter(name -> !name.contains("\n"))
                .map(FileNames::quote)
                .filter(name -> name.startsWith(start))
                .distinct()
                .toList();
    }
}
