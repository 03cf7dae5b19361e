package org.vireo.remote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.core.EditorException;

/** A command line that has {@code --remote} or one of its kin. The parser sets the fields. */
final class ClientArguments {
    private static final Set<String> OPENERS =
            Set.of("--remote", "--remote-silent", "--remote-wait", "--remote-wait-silent");

    /** The requests other than opening, in order. */
    final List<Step> steps = new ArrayList<>();

    final List<String> files = new ArrayList<>();
    /** What came before the opening flag and means something only to a local editor. */
    final List<String> others = new ArrayList<>();

    Optional<String> server = Optional.empty();
    Optional<String> command = Optional.empty();
    /** The flag that asked for files to be opened; empty if none did. */
    String opener = "";

    /** A flag and its argument. */
    record Step(String flag, String argument) {}

    ClientArguments(List<String> arguments) {
        Deque<String> words = new ArrayDeque<>(arguments);
        while (!words.isEmpty()) {
            String word = words.pop();
            switch (word) {
                case "--servername" -> server = Optional.of(SocketFolder.normalize(argumentOf(word, words)));
                case "--serverlist" -> steps.add(new Step(word, ""));
                case "--remote-send", "--remote-expr" -> steps.add(new Step(word, argumentOf(word, words)));
                case "--" -> {
                    files.addAll(words);
                    words.clear();
                }
                default -> take(word);
            }
        }
        if (opener.isEmpty() != files.isEmpty()) {
            throw new EditorException(opener.isEmpty() ? "files must follow --remote" : opener + " needs a file");
        }
    }

    /** The command line for editing the files here instead. */
    List<String> forLocalEditor() {
        List<String> arguments = new ArrayList<>(others);
        server.ifPresent(name -> arguments.addAll(List.of("--servername", name)));
        command.ifPresent(first -> arguments.addAll(List.of("-c", first)));
        arguments.add("--");
        arguments.addAll(files);
        return arguments;
    }

    private void take(String word) {
        if (OPENERS.contains(word)) {
            opener = word;
        } else if (opener.isEmpty()) {
            others.add(word);
        } else if (word.startsWith("+")) {
            if (command.isPresent()) {
                throw new EditorException(opener + " takes only one +command");
            }
            command = Optional.of(word.length() == 1 ? "$" : word.substring(1));
        } else if (word.startsWith("-")) {
            throw new EditorException(word + " must come before " + opener);
        } else {
            files.add(word);
        }
    }

    private static String argumentOf(String flag, Deque<String> words) {
        if (words.isEmpty()) {
            throw new EditorException(flag + " needs an argument");
        }
        return words.pop();
    }
}
