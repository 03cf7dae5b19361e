package org.vireo.script.js.graal;

import java.util.List;
import org.graalvm.polyglot.Engine;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;

/** What all the contexts of one editor have in common. */
record Shared(
        Editor editor, Engine engine, Typist typist, TimeLimit timeLimit, List<Buffer> changing, Runnable unloadAll) {}
