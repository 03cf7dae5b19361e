package org.vireo.api.bundle;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.EditorException;

/** A jar needs something that no loaded bundle provides. */
public final class UnmetRequirement extends EditorException {
    private static final long serialVersionUID = 1;

    /**
     * Puts an OSGi requirement in plain words.
     *
     * @param exports the framework's {@code Export-Package} header, which has the API's versions
     */
    public UnmetRequirement(String namespace, String filter, String exports) {
        super("it needs " + need(namespace, filter, exports));
    }

    /** For one that no single requirement explains. */
    public UnmetRequirement(String reason) {
        super(reason);
    }

    private static String need(String namespace, String filter, String exports) {
        String name = find(Pattern.quote("(" + namespace + "=") + "([^)]+)", filter);
        String version = find("version>?=([^)]+)", filter);
        String offered = find(Pattern.quote(name) + ";.*?version=\"([^\"]+)", exports);
        if (name.startsWith("org.vireo.api.") && !version.isEmpty() && !offered.isEmpty()) {
            return "API version " + version + ", and this is " + offered;
        }
        if (namespace.equals("osgi.ee")) {
            return name + " " + version + ", and this is Java "
                    + Runtime.version().feature();
        }
        String kind = namespace.substring(namespace.lastIndexOf('.') + 1);
        return "the missing " + (kind + " " + name + " " + version).strip();
    }

    private static String find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.find() ? matcher.group(1) : "";
    }
}
