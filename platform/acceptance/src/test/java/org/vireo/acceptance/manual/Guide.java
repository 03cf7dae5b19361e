package org.vireo.acceptance.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.vireo.testkit.product.Product;

/** A page of the manual that its reader follows at a shell, with a home folder of their own. */
record Guide(String page, Path home) {
    /** The text of each block of code in a language. */
    List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Product.HOME.resolve("docs").resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Runs commands, all of which must succeed, with the {@code vireo} that is in a folder. Returns their output. */
    String run(Path programs, Path directory, String commands) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", commands)
                .directory(directory.toFile())
                .redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("XDG_") || name.equals("EXINIT"));
        environment.put("HOME", home.toString());
        environment.put("PATH", programs + File.pathSeparator + environment.get("PATH"));
        environment.put("VIREO_ARCHIVE", "off");
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(commands + output).isZero();
            return output;
        } finally {
            process.destroyForcibly();
        }
    }
}
