package org.vireo.ui.gui.toolbar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Variable;
import org.vireo.api.text.Words;

/**
 * A line of a button's dialog: {@code "prompt" (type) option = value}. Any part may be empty.
 *
 * @param value an expression until it is {@link #filled}, and then the text to show
 */
public record Field(String prompt, String type, String option, String value) {
    private static final Pattern FORM = Pattern.compile(
            "\\s*(?:\"([^\"]*)\")?\\s*(?:\\(([^)]*)\\))?\\s*(\\w*)\\s*(?:=((?:\"(?:[^\"\\\\]|\\\\.)*+\"|[^;\"])*+))?(?:;|$)");
    private static final String TYPES = "|boolean|string|file|locked|oneof( +\\S+)+|number( +-?\\d{1,18}:-?\\d{1,18})?";

    public static List<Field> parseAll(String text) {
        List<Field> fields = new ArrayList<>();
        Matcher form = FORM.matcher(text);
        for (int at = 0; at < text.length(); at = form.end()) {
            if (!form.region(at, text.length()).lookingAt()) {
                throw new EditorException(
                        "A dialog's field is \"prompt\" (type) option = value, not " + text.substring(at));
            }
            Field field = new Field(group(form, 1), group(form, 2), group(form, 3), group(form, 4));
            if (!field.type.matches(TYPES)) {
                throw new EditorException("No such type of field: " + field.type);
            }
            if (!(field.prompt + field.option + field.value).isEmpty()) {
                fields.add(field);
            }
        }
        return fields;
    }

    private static String group(Matcher form, int number) {
        return Objects.requireNonNullElse(form.group(number), "").strip();
    }

    /** This field with its value worked out, and with its option's name and type where it has none of its own. */
    public Field filled(Editor editor) {
        Expressions expressions = editor.get(Expressions.class);
        if (option.isEmpty()) {
            return new Field(prompt, "locked", "", value.isEmpty() ? "" : expressions.evaluate(value));
        }
        Variable variable = editor.get(Options.class).variable(option);
        OptionType own = variable.option().type();
        String kind = !type.isEmpty()
                ? type
                : own instanceof OptionType.Flag
                        ? "boolean"
                        : own instanceof OptionType.OneOf choice
                                ? "oneof " + String.join(" ", choice.words())
                                : "string";
        String shown = value.isEmpty() ? variable.get().toString() : expressions.evaluate(value);
        return new Field(
                prompt.isEmpty() ? option : prompt,
                kind,
                option,
                kind.equals("boolean") ? String.valueOf(expressions.isTrue(shown)) : shown);
    }

    /** The type's first word. */
    public String kind() {
        return Words.first(type);
    }

    public List<String> choices() {
        return Words.of(Words.rest(type));
    }

    public Field withValue(String entered) {
        return new Field(prompt, type, option, entered);
    }

    /** Gives each option its field's value. If one of them is unfit, none is stored. */
    public static void storeAll(Editor editor, List<Field> fields) {
        Map<Variable, Object> values = new LinkedHashMap<>();
        for (Field field : fields) {
            if (!field.kind().equals("locked")) {
                Variable variable = editor.get(Options.class).variable(field.option);
                values.put(variable, field.checked(variable.option().type()));
            }
        }
        values.forEach((variable, value) -> variable.assign(value, true));
    }

    private Object checked(OptionType own) {
        try {
            if (kind().equals("number")) {
                String[] bounds = (choices().isEmpty()
                                ? Long.MIN_VALUE + ":" + Long.MAX_VALUE
                                : choices().get(0))
                        .split(":", 2);
                new OptionType.Range(Long.parseLong(bounds[0]), Long.parseLong(bounds[1])).parse(value);
            }
            return own.parse(value);
        } catch (EditorException unfit) {
            throw new EditorException(prompt + " " + unfit.getMessage());
        }
    }
}
