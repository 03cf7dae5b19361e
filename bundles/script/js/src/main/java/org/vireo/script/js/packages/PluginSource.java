package org.vireo.script.js.packages;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Where a plugin is installed from: a folder, an archive, or a git repository with perhaps a {@code #branch}. */
public record PluginSource(String location) {
    /** The file in an installed plugin's folder that holds this. */
    public static final String FILE = ".vireo-source.json";

    private static final double FORMAT = 1;

    /** The resolver gives the absolute path of a file's name. */
    public static PluginSource parse(String written, Function<String, Path> resolver) {
        return new PluginSource(
                new PluginSource(written).isGit()
                        ? written
                        : resolver.apply(written).toString());
    }

    /** Empty if the plugin was put in its place by hand. */
    public static Optional<PluginSource> recordedIn(Path folder) {
        if (!Files.exists(folder.resolve(FILE))) {
            return Optional.empty();
        }
        Json record = Json.read(folder.resolve(FILE), folder.getFileName() + "/" + FILE);
        if (!Objects.equals(record.get("format").value(), FORMAT)) {
            throw record.get("format").mustBe("1: a later Vireo has written it");
        }
        return Optional.of(new PluginSource(record.get("source").string()));
    }

    void recordIn(Path folder) throws IOException {
        JsonObject record = new JsonObject();
        record.addProperty("format", (int) FORMAT);
        record.addProperty("source", location);
        // The plugin may have come with a link of this name.
        Files.deleteIfExists(folder.resolve(FILE));
        Files.writeString(folder.resolve(FILE), record + "\n");
    }

    boolean isGit() {
        return location.matches("(git\\+)?(https?|git|ssh|file)://.+|\\w[\\w.-]*@[\\w.-]+:.+");
    }
}
