package org.vireo.installer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Launch;

/**
 * A new project, made from the resources under {@code new/}.
 *
 * @param files the text of each, by its path in the project
 * @param test the command that runs its test
 */
record Template(Map<String, String> files, String test) {
    static Template plugin(String name, Launch launch) {
        Map<String, String> files = new LinkedHashMap<>();
        for (String file : List.of("package.json", "index.js", "test.js", "README.md", "jsconfig.json")) {
            files.put(file, resource("plugin/" + file).replace("@NAME@", name));
        }
        Path types = Path.of(launch.setting("vireo.home", "."), "scripts", "vireo.d.ts");
        try {
            files.put("vireo.d.ts", Files.readString(types));
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + types, e);
        }
        return new Template(files, "vireo -es -S test.js");
    }

    static Template bundle(String name, Launch launch) {
        String word = name.replace("-", "");
        String javaPackage = "com.example." + word + (SourceVersion.isKeyword(word) ? "_" : "");
        String sdk = Path.of(launch.setting("vireo.jars", "."), "sdk")
                .toAbsolutePath()
                .normalize()
                .toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;");
        String folder = "/java/" + javaPackage.replace('.', '/') + "/";
        Map<String, String> files = new LinkedHashMap<>();
        for (String path : List.of(
                "pom.xml",
                "README.md",
                "src/main" + folder + "Activator.java",
                "src/main" + folder + "TaskMode.java",
                "src/main" + folder + "TaskLayout.java",
                "src/test" + folder + "TaskModeTest.java")) {
            files.put(
                    path,
                    resource("bundle/" + path.substring(path.lastIndexOf('/') + 1) + ".in")
                            .replace("@NAME@", name)
                            .replace("@PACKAGE@", javaPackage)
                            .replace("@SDK@", sdk));
        }
        files.put(".gitignore", "target/\n");
        return new Template(files, "mvn package");
    }

    private static String resource(String path) {
        try (InputStream in = requireNonNull(Template.class.getResourceAsStream("new/" + path))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw EditorException.of("Cannot read the template " + path, e);
        }
    }
}
