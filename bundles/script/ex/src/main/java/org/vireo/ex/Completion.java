package org.vireo.ex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.LineEditor;
import org.vireo.api.text.Chars;
import org.vireo.ex.parse.CommandTable;
import org.vireo.ex.parse.FormArguments;
import org.vireo.ex.parse.Parser;

/** Completes the word before the cursor: a command's name, or whatever that command takes. */
record Completion(Editor editor, CommandTable commands) {
    LineEditor.Completions of(String line) {
        try {
            int start = line.lastIndexOf('|') + 1;
            Parser.Head head = new Parser(line.substring(start), editor, commands).head();
            if (start + head.nameEnd() == line.length()) {
                String typed = line.substring(start + head.nameStart());
                List<String> names =
                        commands.names().filter(name -> name.startsWith(typed)).toList();
                return new LineEditor.Completions(start + head.nameStart(), names);
            }
            return head.command()
                    .map(command -> ofArgument(command, line, start + head.nameEnd()))
                    .orElse(LineEditor.Completions.NONE);
        } catch (EditorException notYetACommand) {
            return LineEditor.Completions.NONE;
        }
    }

    private LineEditor.Completions ofArgument(ExCommand command, String line, int argumentStart) {
        int start = line.length();
        while (start > argumentStart && (!Chars.isBlank(line.charAt(start - 1)) || line.startsWith("\\", start - 2))) {
            start--;
        }
        String word = line.substring(start);
        List<String> candidates = new ArrayList<>();
        Set<ExCommand.Takes> takes = command.takes();
        if (word.startsWith("++") && (takes.contains(ExCommand.Takes.FORM) || takes.contains(ExCommand.Takes.PLUS))) {
            return new LineEditor.Completions(
                    start,
                    FormArguments.WORDS.stream()
                            .filter(known -> known.startsWith(word))
                            .toList());
        }
        String given = takes.contains(ExCommand.Takes.SUBCOMMAND)
                ? line.substring(argumentStart).stripLeading()
                : word;
        editor.guard(command, () -> {
            candidates.addAll(command.completer().apply(editor, given));
            if (candidates.isEmpty() && takes.contains(ExCommand.Takes.FILES)) {
                candidates.addAll(editor.get(FileNames.class).complete(word));
            }
        });
        return new LineEditor.Completions(start, candidates);
    }
}
