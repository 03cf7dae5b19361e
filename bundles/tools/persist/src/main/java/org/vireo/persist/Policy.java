package org.vireo.persist;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.vireo.api.core.EditorException;

/** The option {@code persist}: what is kept, and within which limits. */
record Policy(Map<String, String> fields) {
    static final String INITIAL = "cursor,change,hours:8,marks,regions,folds,ex:50,search:20,args";

    private static final long USUAL_REGISTER_BYTES = 64 << 10;
    private static final String NUMBER = "\\d{1,9}";

    /** What each field's value must look like. */
    private static final Map<String, String> FORMS = Map.ofEntries(
            Map.entry("cursor", ""),
            Map.entry("change", ""),
            Map.entry("hours", NUMBER),
            Map.entry("marks", ""),
            Map.entry("regions", ""),
            Map.entry("folds", ""),
            Map.entry("external", "top|bottom|skip|"),
            Map.entry("ex", NUMBER + "|"),
            Map.entry("search", NUMBER + "|"),
            Map.entry("args", ""),
            Map.entry("registers", NUMBER + "[kKmM]?|"),
            Map.entry("max", NUMBER + "[kKmM]?"));

    static Policy parse(String written) {
        Map<String, String> fields = new HashMap<>();
        for (String field : written.isEmpty() ? new String[0] : written.split(",", -1)) {
            String[] parts = field.split(":", 2);
            String value = parts.length > 1 ? parts[1] : "";
            String form = FORMS.get(parts[0]);
            if (form == null || !value.matches(form)) {
                throw new EditorException(
                        "cannot have " + field
                                + ": use cursor change hours:N marks regions folds external:top|skip ex:N search:N args registers:N[K|M] max:N[K|M]");
            }
            fields.put(parts[0], value);
        }
        return new Policy(fields);
    }

    boolean has(String field) {
        return fields.containsKey(field);
    }

    boolean expects(String external) {
        return external.equals(fields.get("external"));
    }

    boolean isRecent(long ageMillis) {
        return !has("hours") || Math.max(0, ageMillis) < TimeUnit.HOURS.toMillis(number("hours"));
    }

    /** How many lines of the history {@code ex} or {@code search} are kept. */
    long lines(String history) {
        return has(history) ? number(history) : 0;
    }

    long mostBytes() {
        return bytes("max", Long.MAX_VALUE);
    }

    long mostRegisterBytes() {
        return Math.min(bytes("registers", USUAL_REGISTER_BYTES), PersistFile.MOST_BYTES);
    }

    private long bytes(String field, long usual) {
        String written = fields.getOrDefault(field, "").toUpperCase(Locale.ROOT);
        return written.isEmpty()
                ? usual
                : number(field) << (written.endsWith("M") ? 20 : written.endsWith("K") ? 10 : 0);
    }

    private long number(String field) {
        String digits = fields.getOrDefault(field, "").replaceAll("\\D", "");
        return digits.isEmpty() ? Long.MAX_VALUE : Long.parseLong(digits);
    }
}
