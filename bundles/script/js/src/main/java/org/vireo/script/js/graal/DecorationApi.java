package org.vireo.script.js.graal;

import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Annotation;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.StatusItem;
import org.vireo.api.window.Window;

/** What scripts show with the text and over it: layers of annotations, popups, status items and faces. */
record DecorationApi(ScriptBoundary boundary, WindowApi windows) {
    private static final String REMARK_FACE = "annotation";

    void addTo(ApiObject vireo) {
        vireo.addition("layer", this::layer)
                .addition("popup", this::popup)
                .registration("status", this::status)
                .update(
                        "face",
                        call -> boundary.editor()
                                .get(Faces.class)
                                .suggest(
                                        call.at(0, "name").string(),
                                        call.at(1, "look").string()));
    }

    /** A script has one layer of each name, however often it asks. */
    private ApiObject layer(ApiObject.Call call) {
        String name = call.at(0, "name").string();
        Script script = boundary.script();
        return script.layers().computeIfAbsent(name, unused -> {
            Annotations.Layer layer = boundary.editor().get(Annotations.class).layer(script.scope(), name);
            return ApiObject.disposable(boundary, "layer", () -> {
                        script.layers().remove(name);
                        layer.close();
                    })
                    .update(
                            "set",
                            set -> annotate(
                                    layer,
                                    set.at(0, "buffer").buffer(),
                                    set.at(1, "annotations").inBulk(boundary.sandbox())))
                    .update("clear", clear -> layer.clear(clear.at(0, "buffer").buffer()))
                    .query("get", get -> describe(layer, get.at(0, "buffer").buffer()));
        });
    }

    private static void annotate(Annotations.Layer layer, Buffer buffer, Argument given) {
        Text text = buffer.text();
        Positions positions = new Positions(text);
        List<Annotation> annotations = new ArrayList<>();
        for (Argument each : given.items()) {
            annotations.add(annotationOf(each, positions));
        }
        BufferApi.requireUnchanged(buffer, text);
        layer.set(buffer, annotations);
    }

    private static Annotation annotationOf(Argument given, Positions positions) {
        Argument from = given.member("from");
        Argument to = given.member("to");
        Argument face = given.member("face");
        long start = to.isGiven() ? 0 : positions.offsetOf(from);
        List<Screen.Caption> below = new ArrayList<>();
        for (Argument row : given.member("below").itemsIfGiven()) {
            below.add(captionOf(row, REMARK_FACE));
        }
        return new Annotation(
                to.isGiven() ? positions.spanOf(from, to) : new Span(start, start),
                face.isGiven() ? face.string() : null,
                captionIfGiven(given.member("sign"), "normal"),
                captionIfGiven(given.member("after"), REMARK_FACE),
                captionIfGiven(given.member("inline"), REMARK_FACE),
                List.copyOf(below));
    }

    private static Screen.@Nullable Caption captionIfGiven(Argument given, String usualFace) {
        return given.isGiven() ? captionOf(given, usualFace) : null;
    }

    private static Screen.Caption captionOf(Argument given, String usualFace) {
        return given.isString()
                ? new Screen.Caption(given.string(), usualFace)
                : new Screen.Caption(
                        given.member("text").string(), given.member("face").stringOr(usualFace));
    }

    private Value describe(Annotations.Layer layer, Buffer buffer) {
        Sandbox sandbox = boundary.sandbox();
        Positions positions = new Positions(buffer.text());
        List<Value> described = new ArrayList<>();
        for (Annotation annotation : layer.get(buffer)) {
            Value object = sandbox.object(
                    "from", positions.positionOf(sandbox, annotation.span().from()),
                    "to", positions.copy().positionOf(sandbox, annotation.span().to()));
            if (annotation.face() != null) {
                object.putMember("face", annotation.face());
            }
            putCaption(object, "sign", annotation.sign());
            putCaption(object, "after", annotation.after());
            putCaption(object, "inline", annotation.inline());
            if (!annotation.below().isEmpty()) {
                object.putMember(
                        "below",
                        sandbox.array(
                                annotation.below().stream().map(this::describe).toList()));
            }
            described.add(object);
        }
        return sandbox.array(described);
    }

    private void putCaption(Value object, String key, Screen.@Nullable Caption caption) {
        if (caption != null) {
            object.putMember(key, describe(caption));
        }
    }

    private Value describe(Screen.Caption caption) {
        return boundary.sandbox().object("text", caption.text(), "face", caption.face());
    }

    private ApiObject popup(ApiObject.Call call) {
        Argument options = call.at(1, "options");
        Overlay.Place place = options.member("at")
                .choiceOr(Overlay.Place.CURSOR, List.of(Overlay.Place.CURSOR, Overlay.Place.CENTER));
        String title = options.member("title").stringOr("");
        Overlay[] shown = {Overlay.of(place, title, call.at(0, "lines").strings())};
        return ApiObject.disposable(
                        boundary, "popup", boundary.editor().get(Overlays.class).show(() -> shown[0]))
                .update(
                        "update",
                        update -> shown[0] =
                                Overlay.of(place, title, update.at(0, "lines").strings()));
    }

    private Subscription status(ApiObject.Call call) {
        Callback text = Callback.of(boundary, call.at(1, "text").function(), "its function");
        return boundary.editor()
                .offer(StatusItem.class, new StatusItem(call.at(0, "name").string(), window -> wordsOf(text, window)));
    }

    private String wordsOf(Callback text, Window window) {
        // The screen may be drawn while an untrusted file is being run. That is no fault of the item's.
        if (boundary.editor().get(Options.class).global().get(OptionKeys.SAFER)) {
            return "";
        }
        return text.enter(text.newRun(Run.Purpose.DRAWING), () -> {
            Value words = text.function().execute(windows.of(window));
            return words.isNull() ? "" : boundary.sandbox().show(words);
        });
    }
}
