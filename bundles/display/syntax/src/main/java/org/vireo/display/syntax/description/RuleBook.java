package org.vireo.display.syntax.description;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.vireo.display.syntax.lexer.Context;
import org.vireo.display.syntax.lexer.Expectation;
import org.vireo.display.syntax.lexer.LinePattern;
import org.vireo.display.syntax.lexer.Region;
import org.vireo.display.syntax.lexer.Rule;
import org.vireo.display.syntax.lexer.Template;
import org.vireo.display.syntax.lexer.Vocabulary;

/** Gathers a language's tokens and regions in their contexts. A fault is an {@code IllegalArgumentException}. */
final class RuleBook {
    static final String MAIN = "main";

    private static final Set<String> TOKEN_OPTIONS = Set.of("operand", "substitution", "then");
    private static final Set<String> REGION_OPTIONS =
            Set.of("inside", "language", "escape", "nests", "edge", "open", "oneline", "nextline", "mirror");
    private static final Set<String> FLAGS = Set.of("operand", "substitution", "oneline", "nextline", "mirror");

    private final Map<String, Section> sections = new HashMap<>();
    private final Function<String, Optional<Context>> languages;
    private Section current = section(MAIN);

    /** A context as it is written: each item is a rule, or the use of another. */
    private static final class Section {
        private final Context context = new Context();
        private final List<Object> items = new ArrayList<>();
        private boolean declared;
        private @Nullable Line firstMention;
    }

    RuleBook(Function<String, Optional<Context>> languages) {
        this.languages = languages;
        current.declared = true;
    }

    /** Makes later rules belong to a context. */
    void open(String name) {
        current = section(name);
        current.declared = true;
    }

    void use(String name, Line line) {
        current.items.add(mention(name, line));
    }

    Context context(String name, Line line) {
        return mention(name, line).context;
    }

    Context main() {
        return section(MAIN).context;
    }

    /** Adds a token, given its face, its pattern and any options. */
    void addToken(List<String> values, Line line) {
        require(values.size() >= 2, "A token needs a face and a pattern");
        Map<String, String> options = options(values.subList(2, values.size()), Set.of());
        add(pattern(values.get(1)), values.get(0), null, options, line);
    }

    /** Adds a region, given its face, its opening and closing patterns, and any options. */
    void addRegion(List<String> values, Line line) {
        require(values.size() >= 3, "A region needs a face, an opening pattern and a closing one");
        Map<String, String> options = options(values.subList(3, values.size()), REGION_OPTIONS);
        LinePattern opener = pattern(values.get(1));
        int groups = opener.groupCount();
        boolean toLineEnd = values.get(2).equals("$");
        Set<Region.Trait> traits = EnumSet.noneOf(Region.Trait.class);
        for (Region.Trait trait : Region.Trait.values()) {
            if (options.containsKey(trait.name().toLowerCase(Locale.ROOT))
                    || (toLineEnd && trait == Region.Trait.ONELINE)) {
                traits.add(trait);
            }
        }
        require(groups > 0 || !traits.contains(Region.Trait.MIRROR), "The opening pattern has no group to mirror");
        String escape = options.get("escape");
        require(escape == null || (escape.length() == 1 && escape.charAt(0) < 0x80), "An escape is one character");
        String edge = options.getOrDefault("edge", values.get(0));
        String inside = options.get("inside");
        Region region = new Region(
                values.get(0),
                edge,
                toLineEnd ? null : template(values.get(2), groups),
                template(options.get("nests"), groups),
                escape == null ? -1 : escape.charAt(0),
                traits,
                inside == null ? new Context() : context(inside, line),
                embedding(options.get("language"), groups));
        add(opener, options.getOrDefault("open", edge), region, options, line);
    }

    /** Defines every context. Those that use the main one read words too. */
    void seal(Vocabulary vocabulary, Consumer<String> complaints) {
        sections.forEach((name, section) -> {
            if (!section.declared && section.firstMention != null) {
                complaints.accept(section.firstMention.blame("No such context: " + name));
            }
            List<Rule> rules = new ArrayList<>();
            Set<Section> used = new HashSet<>();
            gather(section, used, rules);
            section.context.define(rules, used.contains(sections.get(MAIN)) ? vocabulary : null);
        });
    }

    static void require(boolean sound, String otherwise) {
        if (!sound) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private void add(
            LinePattern pattern, String faces, @Nullable Region region, Map<String, String> options, Line line) {
        List<String> each = List.of(faces.split(",", -1));
        require(!each.contains(""), "A face is missing in " + faces);
        require(each.size() == 1 || each.size() <= pattern.groupCount(), "There are more faces than groups");
        Expectation needs = options.containsKey("substitution")
                ? Expectation.SUBSTITUTION
                : options.containsKey("operand") ? Expectation.PATTERN : Expectation.NOTHING;
        String then = options.get("then");
        current.items.add(new Rule(pattern, each, needs, region, then == null ? null : context(then, line)));
    }

    private Region.@Nullable Embedding embedding(@Nullable String name, int groups) {
        if (name == null) {
            return null;
        }
        if (!name.matches("\\\\[1-9]")) {
            return opener -> languages.apply(name);
        }
        int group = name.charAt(1) - '0';
        require(group <= groups, "The opening pattern has no group " + group);
        return opener -> Optional.ofNullable(opener.group(group)).flatMap(languages);
    }

    private static Map<String, String> options(List<String> written, Set<String> further) {
        Map<String, String> options = new HashMap<>();
        for (String option : written) {
            String[] parts = option.split("=", 2);
            String name = parts[0];
            String value = parts.length > 1 ? parts[1] : "";
            require(TOKEN_OPTIONS.contains(name) || further.contains(name), "Unknown option: " + name);
            require(
                    FLAGS.contains(name) == value.isEmpty(),
                    name + (value.isEmpty() ? " needs a" : " takes no") + " value");
            options.put(name, value);
        }
        return options;
    }

    private static LinePattern pattern(String source) {
        try {
            return new LinePattern(source);
        } catch (PatternSyntaxException e) {
            throw unsound(source, e);
        }
    }

    private static @Nullable Template template(@Nullable String source, int groups) {
        if (source == null) {
            return null;
        }
        try {
            return new Template(source, groups);
        } catch (PatternSyntaxException e) {
            throw unsound(source, e);
        }
    }

    private static IllegalArgumentException unsound(String source, PatternSyntaxException cause) {
        return new IllegalArgumentException(cause.getDescription() + " in the pattern " + source, cause);
    }

    private static void gather(Section section, Set<Section> used, List<Rule> rules) {
        if (used.add(section)) {
            for (Object item : section.items) {
                if (item instanceof Rule rule) {
                    rules.add(rule);
                } else {
                    gather((Section) item, used, rules);
                }
            }
        }
    }

    private Section mention(String name, Line line) {
        Section section = section(name);
        section.firstMention = section.firstMention == null ? line : section.firstMention;
        return section;
    }

    private Section section(String name) {
        return sections.computeIfAbsent(name, unused -> new Section());
    }
}
