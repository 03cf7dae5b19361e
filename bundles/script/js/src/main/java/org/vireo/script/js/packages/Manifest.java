package org.vireo.script.js.packages;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Permission;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.Option;

/**
 * What a plugin's {@code package.json} says.
 *
 * @param name without any {@code @scope/}
 * @param commands each name, with its help. So are the functions, and the keys of operators and text objects
 * @param events the patterns of each comma list of events
 * @param modes the file endings of each display mode
 */
public record Manifest(
        Path folder,
        String name,
        String version,
        String description,
        String main,
        Set<Permission> permissions,
        boolean start,
        Map<String, String> commands,
        Map<String, String> functions,
        Map<String, String> operators,
        Map<String, String> textObjects,
        List<Key> keys,
        Map<String, String> events,
        Map<String, List<String>> modes,
        List<Option> options) {
    public static final String FILE = "package.json";

    private static final Pattern NAME = Pattern.compile("(?:@[\\w.-]+/)?([A-Za-z0-9][\\w.-]{0,99})");

    /** Keys that the plugin maps, as they are written, in a list of modes. */
    public record Key(String keys, String modeList, Set<MapMode> modes) {}

    public static Manifest read(Path folder) {
        return read(folder, folder.getFileName() + "/" + FILE);
    }

    /** Errors call the file by the label. */
    static Manifest read(Path folder, String label) {
        Json all = Json.read(folder.resolve(FILE), label);
        Matcher named = NAME.matcher(all.get("name").string());
        if (!named.matches()) {
            throw all.get("name").mustBe("a letter or digit, then letters, digits, dots, hyphens and underscores");
        }
        String name = named.group(1);
        Json vireo = all.get("vireo");
        if (!vireo.isGiven()) {
            throw new EditorException(name + " is not a plugin: " + label + " has no \"vireo\" field");
        }
        // First, since what else a later API allows would seem to be a mistake.
        String api = vireo.get("api").stringOr("");
        if (!api.isEmpty() && !vireo.get("api").as(() -> ApiRange.isMet(api))) {
            throw new EditorException(name + " needs API " + api + ", and this Vireo has " + ApiRange.PRESENT);
        }
        String description = all.get("description").stringOr("");
        String help = helpOf(name, description);
        return new Manifest(
                folder,
                name,
                all.get("version").stringOr("0.0.0"),
                description,
                all.get("main").stringOr("index.js"),
                permissions(vireo.get("permissions")),
                vireo.get("start").flag(),
                helped(vireo.get("commands"), Declarations::name, help),
                helped(vireo.get("functions"), Declarations::name, help),
                helped(vireo.get("operators"), keys -> keys, help),
                helped(vireo.get("textObjects"), keys -> keys, help),
                keys(vireo.get("keys")),
                events(vireo.get("events")),
                modes(vireo.get("modes")),
                options(vireo.get("options"), help));
    }

    /** The help of whatever has none of its own. */
    public String help() {
        return helpOf(name, description);
    }

    private static String helpOf(String name, String description) {
        return description.isEmpty() ? "From the plugin " + name + "." : description;
    }

    /** The real path of the file that is run. */
    public Path mainFile() {
        try {
            Path root = folder.toRealPath();
            return new ModuleResolver(file -> FileBounds.isWithin(root, file))
                    .findFile(root.resolve(main).normalize())
                    .orElseThrow(() -> new EditorException(name + " has no file " + main + " in its folder"));
        } catch (InvalidPathException e) {
            throw new EditorException(name + " has no file " + main + " in its folder");
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + folder, e);
        }
    }

    /** Such as {@code programs and files}; empty for none. */
    public static String words(Set<Permission> permissions) {
        return permissions.stream().sorted().map(Permission::word).collect(Collectors.joining(" and "));
    }

    private static Set<Permission> permissions(Json list) {
        Set<Permission> permissions = EnumSet.noneOf(Permission.class);
        for (String word : list.strings()) {
            Permission named = null;
            for (Permission known : Permission.values()) {
                named = known.word().equals(word) ? known : named;
            }
            if (named == null) {
                throw list.mustBe("programs or files, not " + word);
            }
            permissions.add(named);
        }
        return permissions;
    }

    private static Map<String, String> helped(Json listed, UnaryOperator<String> parser, String usualHelp) {
        Map<String, String> helps = new LinkedHashMap<>();
        boolean withHelp = listed.value() instanceof Map;
        for (String written : withHelp ? listed.keys() : listed.strings()) {
            helps.put(
                    listed.as(() -> parser.apply(written)),
                    withHelp ? listed.get(written).stringOr(usualHelp) : usualHelp);
        }
        return helps;
    }

    private static List<Key> keys(Json byMode) {
        List<Key> keys = new ArrayList<>();
        for (String modes : byMode.keys()) {
            Set<MapMode> parsed = byMode.as(() -> Declarations.modes(modes));
            for (String written : byMode.get(modes).strings()) {
                keys.add(new Key(written, modes, parsed));
            }
        }
        return keys;
    }

    private static Map<String, String> events(Json byEvent) {
        Map<String, String> events = new LinkedHashMap<>();
        for (String names : byEvent.keys()) {
            events.put(names, String.join(",", byEvent.get(names).strings()));
        }
        return events;
    }

    private static Map<String, List<String>> modes(Json byName) {
        Map<String, List<String>> modes = new LinkedHashMap<>();
        for (String name : byName.keys()) {
            modes.put(byName.as(() -> Declarations.name(name)), byName.get(name).strings());
        }
        return modes;
    }

    private static List<Option> options(Json byName, String usualHelp) {
        List<Option> options = new ArrayList<>();
        for (String name : byName.keys()) {
            Json option = byName.get(name);
            Object initial = option.get("default").value();
            String scope = option.get("scope").stringOr("global");
            String help = option.get("help").stringOr(usualHelp);
            options.add(option.as(() -> Declarations.option(name, initial, scope, help)));
        }
        return options;
    }
}
