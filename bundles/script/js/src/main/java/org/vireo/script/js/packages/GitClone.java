package org.vireo.script.js.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Programs;
import org.vireo.api.text.Utf8;

/** Gets the files of a repository. A clone has no hooks of its own, and its submodules are left out. */
final class GitClone {
    private static final long POLL_MILLIS = 50;

    private GitClone() {}

    /** Gives the working tree, which it makes in a folder. */
    static Path of(String location, Path work, Host host, Cancellation cancellation) throws IOException {
        String[] parts = location.replaceFirst("^git\\+", "").split("#", 2);
        Path tree = work.resolve("clone");
        Path complaints = work.resolve("complaints");
        List<String> command = new ArrayList<>(List.of("git", "-c", "core.hooksPath=/dev/null", "clone", "--quiet"));
        command.add("--depth=1");
        if (parts.length > 1) {
            command.add("--branch=" + parts[1]);
        }
        command.addAll(List.of("--", parts[0], tree.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(complaints.toFile());
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.putAll(host.environment());
        // The terminal is the editor's. And git sets these for its own editor, where they stand for another repository.
        environment.put("GIT_TERMINAL_PROMPT", "0");
        environment.keySet().removeAll(Set.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        if (statusOf(Programs.start(builder), cancellation) != 0) {
            String reason = Utf8.decode(Files.readAllBytes(complaints))
                    .lines()
                    .filter(line -> line.startsWith("fatal: "))
                    .findFirst()
                    .orElse("git failed");
            throw new EditorException("Cannot clone " + location + ": " + reason.replaceFirst("^fatal: ", ""));
        }
        return tree;
    }

    private static int statusOf(Process git, Cancellation cancellation) throws IOException {
        try {
            git.getOutputStream().close();
            while (!git.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                cancellation.check();
            }
            return git.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        } finally {
            git.descendants().forEach(ProcessHandle::destroyForcibly);
            git.destroyForcibly();
        }
    }
}
