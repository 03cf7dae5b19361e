package org.vireo.keys.lv;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.configuration2.PropertiesConfiguration;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.option.OptionType;
import org.vireo.api.text.Encodings;

/** The settings of LV.CFG that are present and sound. None of them names a file or a program. */
final class Configuration {
    private static final int MOST_BYTES = 1 << 20;
    private static final OptionType SWITCH = new OptionType.Range(0, 1);
    private static final OptionType VIDEO = new OptionType.Range(-1, 0xffff);
    private static final Map<String, OptionType> TYPES = Map.ofEntries(
            Map.entry("emulation", new OptionType.OneOf(List.of("aedit", "brief", "none"))),
            Map.entry("tabwidth", Preferences.TAB_WIDTH),
            Map.entry("fastvideo", SWITCH),
            Map.entry("smartupdate", SWITCH),
            Map.entry("videomode", VIDEO),
            Map.entry("videofont", VIDEO),
            Map.entry("filltabs", SWITCH),
            Map.entry("use_borders", SWITCH),
            Map.entry("bignewlines", SWITCH),
            Map.entry("eobmark", new OptionType.Range(0, 255)),
            Map.entry("savestate", SWITCH),
            Map.entry("bakfiles", SWITCH),
            Map.entry("caseon", SWITCH),
            Map.entry("paraindent", Preferences.COLUMN),
            Map.entry("paraleft", Preferences.COLUMN),
            Map.entry("pararight", Preferences.COLUMN),
            Map.entry("delimiters", new OptionType.Free()),
            // LV's own example turns it off with 2.
            Map.entry("findtokens", new OptionType.Range(0, 2)));

    private final Map<String, Setting> settings = new HashMap<>();
    private final Consumer<String> complaints;
    private String fileName = "";

    private record Setting(Object value, int line) {}

    /** Reads the first file found in the working directory, the user's settings folder or along PATH. */
    Configuration(Editor editor) {
        complaints = editor.get(Messages.class)::error;
        Stream<Path> alongPath = Stream.of(
                        editor.host().variable("PATH").orElse("").split(File.pathSeparator, -1))
                .map(editor.directory()::resolve);
        Stream.concat(Stream.of(editor.directory(), editor.host().configFolder()), alongPath)
                .flatMap(folder -> Stream.of(folder.resolve("LV.CFG"), folder.resolve("lv.cfg")))
                .filter(Files::isRegularFile)
                .findFirst()
                .ifPresent(file -> read(file, editor.nameOf(file)));
    }

    boolean has(String name) {
        return settings.containsKey(name);
    }

    int number(String name, int fallback) {
        Setting setting = settings.get(name);
        return setting == null ? fallback : ((Long) setting.value()).intValue();
    }

    boolean isOn(String name) {
        return number(name, 0) == 1;
    }

    String word(String name, String fallback) {
        Setting setting = settings.get(name);
        return setting == null ? fallback : (String) setting.value();
    }

    /** Reports settings that do not go together, at the last of their lines. */
    void complainOf(List<String> names, String complaint) {
        int line = names.stream()
                .map(settings::get)
                .filter(Objects::nonNull)
                .mapToInt(Setting::line)
                .max()
                .orElse(0);
        complain(line, String.join(", ", names) + ": " + complaint);
    }

    private void read(Path file, String name) {
        fileName = name;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IOException("it is larger than 1 MB");
            }
            // A backslash is only itself here, and a DOS file may end with ^Z.
            String content = Encodings.decode(bytes).replace("\\", "\\\\").replace("\032", "");
            var reader = new PropertiesConfiguration.PropertiesReader(new StringReader(content));
            while (reader.nextProperty()) {
                take(
                        reader.getPropertyName().toLowerCase(Locale.ROOT),
                        reader.getPropertyValue(),
                        reader.getLineNumber());
            }
        } catch (IOException e) {
            complaints.accept(EditorException.of("Cannot read " + name, e).getMessage());
        }
    }

    private void take(String written, String value, int line) {
        // LV's manual spells it both ways.
        String name = written.equals("useborder") ? "use_borders" : written;
        OptionType type = Colours.isSetting(name) ? Colours.RANGE : TYPES.get(name);
        if (type == null) {
            complain(line, "no such setting: " + name);
            return;
        }
        try {
            settings.put(
                    name,
                    new Setting(type.parse(name.equals("emulation") ? value.toLowerCase(Locale.ROOT) : value), line));
        } catch (EditorException e) {
            complain(line, name + " " + e.getMessage());
        }
    }

    private void complain(int line, String complaint) {
        complaints.accept(fileName + " line " + line + ": " + complaint);
    }
}
