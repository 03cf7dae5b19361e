package org.vireo.tags;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.text.Words;

/** The arguments of {@code :tag} or {@code :browse}: names, restrictions on other attributes, and hints for sorting. */
record TagQuery(List<String> names, List<Term> restrictions, List<Term> hints) {
    /** Two colons belong to a qualified name. */
    private static final Pattern TERM = Pattern.compile("(?s)([a-zA-Z0-9]+):(?!:)([=/+-]?)(.*)");

    /** As in {@code class:=Foo}. The sign may be empty. */
    record Term(String attribute, String sign, String value) {}

    static TagQuery parse(String arguments) {
        TagQuery query = new TagQuery(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (String word : Words.of(arguments)) {
            Matcher parts = TERM.matcher(word);
            boolean bare = !parts.matches();
            for (String value : (bare ? word : parts.group(3)).split(",", -1)) {
                query.add(bare ? new Term("tagname", "", value) : new Term(parts.group(1), parts.group(2), value));
            }
        }
        return query;
    }

    static TagQuery named(String name) {
        return new TagQuery(List.of(name), List.of(), List.of());
    }

    static TagQuery of(String attribute, String sign, String value) {
        return new TagQuery(List.of(), List.of(new Term(attribute, sign, value)), List.of());
    }

    /** Each restricted attribute must satisfy one of its terms. The names are for whoever reads the files to check. */
    boolean accepts(Tag tag) {
        return restrictions.stream()
                .allMatch(term -> restrictions.stream()
                        .anyMatch(other -> other.attribute().equals(term.attribute()) && satisfies(tag, other)));
    }

    /** Whether a tag was really asked for, rather than let through for lack of the attributes. */
    boolean isAbout(Tag tag) {
        return !names.isEmpty()
                || restrictions.stream()
                        .anyMatch(term -> !term.sign().isEmpty() || tag.has(term.attribute(), term.value()));
    }

    private void add(Term term) {
        if (term.sign().equals("+") || term.sign().equals("-")) {
            hints.add(term);
        } else if (term.attribute().equals("tagname") && !term.value().isEmpty()) {
            names.add(term.value());
        } else {
            restrictions.add(term);
        }
    }

    private static boolean satisfies(Tag tag, Term term) {
        if (tag.attribute(term.attribute()).isPresent()) {
            return tag.has(term.attribute(), term.value());
        }
        return term.sign().isEmpty()
                || (term.sign().equals("/") && tag.address().contains(term.value()));
    }
}
