package org.vireo.workbench.colors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** Vim's {@code :highlight}, as another way to say what {@code :color} does. */
record HighlightCommand(ExCall call, Scheme scheme) {
    private static final List<String> KEYS = List.of(
            "cterm", "ctermfg", "ctermbg", "ctermul", "gui", "guifg", "guibg", "guisp", "term", "font", "start",
            "stop");

    /** Those that no interface of ours draws map to nothing. */
    private static final Map<String, String> ATTRIBUTES = Words.pairs("""
            bold bold italic italic underline underlined undercurl underlined underdouble underlined
            underdotted underlined underdashed underlined reverse boxed inverse boxed standout boxed
            strikethrough - nocombine - none -""");

    static void run(ExCall call) {
        List<String> words = new ArrayList<>();
        java.util.regex.Pattern.compile("(?:'[^']*'|[^\\s'])+")
                .matcher(call.argument().toLowerCase(Locale.ROOT).replaceAll("\\s*=\\s*", "="))
                .results()
                .forEach(word -> words.add(word.group().replace("'", "")));
        new HighlightCommand(call, Scheme.of(call.editor())).run(words);
    }

    static List<String> complete(Editor editor, String start) {
        Set<String> words = VimGroups.names();
        words.addAll(Scheme.of(editor).names());
        words.addAll(List.of("clear", "default", "link", "none"));
        KEYS.forEach(key -> words.add(key + "="));
        return words.stream()
                .filter(word -> word.startsWith(start.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private void run(List<String> words) {
        boolean onlyDefault = words.size() > 1 && words.get(0).length() >= 3 && "default".startsWith(words.get(0));
        List<String> rest = words.subList(onlyDefault ? 1 : 0, words.size());
        String first = rest.isEmpty() ? "" : rest.get(0);
        if (first.equals("clear") && rest.size() == 1) {
            scheme.clear();
        } else if (first.equals("clear")) {
            rest.subList(1, rest.size()).forEach(group -> give(group, Look.NOTHING, false));
        } else if (first.equals("link")) {
            if (rest.size() != 3) {
                throw new EditorException("Give the group to link, and the one to link it to");
            }
            String like = rest.get(2).equals("none") ? "" : VimGroups.faceOf(rest.get(2));
            if (!like.equals(VimGroups.faceOf(rest.get(1)))) {
                give(rest.get(1), new Look(like, List.of(), "", List.of()), onlyDefault);
            }
        } else if (rest.size() <= 1) {
            ColorCommand.list(call, scheme, VimGroups.faceOf(first));
        } else {
            give(first, changed(VimGroups.faceOf(first), rest.subList(1, rest.size())), onlyDefault);
        }
    }

    private void give(String group, Look look, boolean onlyDefault) {
        String face = VimGroups.faceOf(group);
        ColorCommand.requireName(face);
        if (!onlyDefault) {
            scheme.set(face, look);
        } else if (scheme.look(face).isEmpty()) {
            scheme.suggest(face, look.written());
        }
    }

    /** What is not given stays as it was. */
    private Look changed(String face, List<String> settings) {
        Map<String, String> given = new HashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (!setting.equals("none") && (parts.length < 2 || !KEYS.contains(parts[0]))) {
                throw new EditorException("Not a setting of :highlight: " + setting);
            }
            given.put(parts[0], parts[parts.length - 1]);
        }
        Look old = given.containsKey("none") ? Look.NOTHING : startingLook(face, given);
        Optional<String> foreground = colour(given, "fg");
        String attributes = given.get(chosenKey(given, ""));
        return new Look(
                "",
                foreground
                        .map(name -> name.isEmpty() ? List.<String>of() : List.of(name))
                        .orElse(old.foregrounds()),
                colour(given, "bg").orElse(old.background()),
                attributes == null ? old.flags() : flags(attributes));
    }

    /** Many defaults are reversed so as to show with no colour. In Vim only status lines are, so the rest start afresh. */
    private Look startingLook(String face, Map<String, String> given) {
        Look old = scheme.look(face).orElse(Look.NOTHING);
        boolean coloured = given.keySet().stream().anyMatch(key -> key.endsWith("fg") || key.endsWith("bg"));
        boolean reversed = !scheme.isChosen(face) && old.flags().contains("boxed") && !face.endsWith("status");
        return coloured && reversed ? Look.NOTHING : old;
    }

    /** Of a terminal's value and a window's, the one that suits the interface, or else the only one. */
    private String chosenKey(Map<String, String> given, String ending) {
        boolean exact = call.get(Screen.class)
                        .device()
                        .filter(UserInterface.Device::isGraphical)
                        .isPresent()
                || call.get(Options.class).global().get(OptionKeys.TERMGUICOLORS);
        String preferred = (exact ? "gui" : "cterm") + ending;
        return given.containsKey(preferred) ? preferred : (exact ? "cterm" : "gui") + ending;
    }

    /** Empty if it is not given; an empty name for {@code NONE}. */
    private Optional<String> colour(Map<String, String> given, String ending) {
        String key = chosenKey(given, ending);
        Look normal = scheme.look("normal").orElse(Look.NOTHING);
        return Optional.ofNullable(given.get(key)).map(name -> switch (name) {
            case "none" -> "";
            case "fg", "foreground" -> normal.foregrounds().stream().findFirst().orElse("default");
            case "bg", "background" -> normal.background().isEmpty() ? "default" : normal.background();
            default -> key.startsWith("gui") ? VimColors.ofWindow(name) : VimColors.ofTerminal(name);
        });
    }

    private static List<String> flags(String attributes) {
        return Stream.of(attributes.split(",", -1))
                .map(name -> Optional.ofNullable(ATTRIBUTES.get(name))
                        .orElseThrow(() -> new EditorException("No such attribute: " + name)))
                .filter(flag -> !flag.equals("-"))
                .distinct()
                .toList();
    }
}
