package org.vireo.display.syntax.lexer;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Text;

/**
 * Reads text a line at a time, and a long line a piece at a time. Where pieces fall depends only on the text, so
 * stopping and resuming never changes a face. One thread at a time may use it.
 */
public final class Lexer {
    /** How far beyond a checkpoint the bytes that decided it may lie. Lines shorter than this are read whole. */
    public static final int REACH = 4096;

    private static final int DEEPEST = 64;

    private final Piece piece = new Piece();
    /** The open regions that hold another language, the outermost first. */
    private final List<Frame> hosts = new ArrayList<>();

    private Frame frame;
    private List<Frame> waiting = List.of();
    private Expectation expectation = Expectation.NOTHING;
    private @Nullable Context then;

    private @Nullable Painting painting;
    /** The offset of the piece's index 0. */
    private long origin;

    private int at;
    /** Where a region was last opened by no bytes. A second there could go on for ever. */
    private int emptyOpening;

    private boolean newlineEscaped;

    public Lexer() {
        frame = Frame.outermost(new Context());
    }

    /**
     * Reads from a checkpoint to the first that is at or after a goal, or to the text's end. All between is copied,
     * so the goal should be near.
     *
     * @param faces where to record the faces; null if only the checkpoint is wanted
     */
    public Checkpoint advance(Text text, Checkpoint from, long goal, @Nullable Painting faces) {
        enter(from.state().frame);
        waiting = from.state().waiting;
        expectation = from.state().expectation;
        then = from.state().then;
        painting = faces;
        long last = Math.min(goal, text.length());
        long first = from.offset() - 1;
        ByteBuffer copy = ByteBuffer.allocate((int) (Math.min(last + REACH, text.length()) - first));
        copy.put((byte) text.byteAt(first));
        text.slice(from.offset(), first + copy.capacity()).forEachRun(copy::put);
        int index = 1;
        while (first + index < last) {
            index = readPiece(copy.array(), first, index);
        }
        State reached = new State(frame, waiting, expectation, then);
        return new Checkpoint(first + index, reached.equals(from.state()) ? from.state() : reached);
    }

    /** Reads the piece that starts at an index of some bytes, and returns where the next does. */
    private int readPiece(byte[] bytes, long first, int start) {
        int limit = Math.min(start + REACH, bytes.length);
        int end = start;
        while (end < limit && bytes[end] != '\n') {
            end++;
        }
        boolean endsLine = end < start + REACH;
        at = piece.cover(bytes, start, end);
        origin = first + start - at;
        emptyOpening = -1;
        newlineEscaped = false;
        // Half of a piece is only looked ahead at, so that a token near the cut is still seen whole.
        for (int stop = endsLine ? piece.end() : REACH / 2; at < stop; ) {
            step(stop);
        }
        if (endsLine) {
            endLine();
            take(end < bytes.length ? at + 1 : at, "normal");
        }
        return (int) (origin + at - first);
    }

    private void step(int stop) {
        int key = piece.keyAt(at);
        if (leavesHost(key) || (then != null && followsUp(then, key)) || closes(frame, key)) {
            return;
        }
        if (appliesRule(frame.context(), key) || escapes() || nests(key)) {
            return;
        }
        Vocabulary vocabulary = frame.context().vocabulary();
        if (vocabulary != null) {
            readCode(vocabulary);
        } else {
            take(nextOfInterest(at + 1, stop), frame.face());
        }
    }

    /** The first index at which anything could happen, in a region that is not code. */
    private int nextOfInterest(int from, int stop) {
        if (!hosts.isEmpty()) {
            return from;
        }
        LinePattern closer = frame.closer();
        LinePattern nester = frame.nester();
        Context context = frame.context();
        int escape = frame.region().escape();
        for (int index = from; index < stop; index++) {
            int key = piece.byteAt(index);
            if (key == escape
                    || (closer != null && closer.mayStartWith(key))
                    || (nester != null && nester.mayStartWith(key))
                    || context.candidates(key).length > 0) {
                return index;
            }
        }
        return stop;
    }

    private void endLine() {
        int key = piece.keyAt(at);
        if (!leavesHost(key)) {
            closes(frame, key);
        }
        while (!newlineEscaped && frame.region().traits().contains(Region.Trait.ONELINE)) {
            enter(Objects.requireNonNull(frame.parent()));
        }
        for (int i = waiting.size() - 1; i >= 0; i--) {
            push(waiting.get(i).within(frame));
        }
        waiting = List.of();
        expectation = Expectation.PATTERN;
    }

    private boolean leavesHost(int key) {
        for (int i = 0; i < hosts.size(); i++) {
            if (closes(hosts.get(i), key)) {
                return true;
            }
        }
        return false;
    }

    /** Gives a context its one try at the next token. */
    private boolean followsUp(Context context, int key) {
        int next = piece.skipBlanks(at);
        if (next > at) {
            take(next, frame.face());
            return true;
        }
        then = null;
        return appliesRule(context, key);
    }

    private boolean closes(Frame open, int key) {
        Matcher closer = match(open.closer(), key);
        if (closer == null) {
            return false;
        }
        if (open.level() > 0) {
            take(closer.end(), open.face());
            enter(open.deeper(-1));
        } else {
            take(closer.end(), open.region().closingFace());
            enter(Objects.requireNonNull(open.parent()));
            then = open.rule() == null ? null : open.rule().then();
        }
        if (!open.face().equals("comment")) {
            expectation = Expectation.NOTHING;
        }
        return true;
    }

    private boolean escapes() {
        if (piece.byteAt(at) != frame.region().escape()) {
            return false;
        }
        newlineEscaped = at + 1 == piece.end();
        take(newlineEscaped ? at + 1 : at + 2, frame.face());
        return true;
    }

    private boolean nests(int key) {
        Matcher nester = match(frame.nester(), key);
        if (nester == null || nester.end() == at) {
            return false;
        }
        take(nester.end(), frame.face());
        enter(frame.deeper(1));
        expectOperandInCode();
        return true;
    }

    private boolean appliesRule(Context context, int key) {
        for (Rule rule : context.candidates(key)) {
            Matcher match = isWelcome(rule) ? piece.match(rule.pattern(), at) : null;
            if (match != null && (match.end() > at || (rule.region() != null && emptyOpening != at))) {
                emptyOpening = match.end() == at ? at : emptyOpening;
                apply(rule, match);
                return true;
            }
        }
        return false;
    }

    private boolean isWelcome(Rule rule) {
        if (rule.needs() == Expectation.NOTHING) {
            return true;
        }
        // A mark that is both a delimiter and a comment's start is the delimiter only straight after a word: s#a#b#
        Vocabulary vocabulary = frame.context().vocabulary();
        Keyword keyword = vocabulary == null ? null : vocabulary.keywordAt(piece, at, at);
        boolean afterWord = at > 0 && Vocabulary.isLetterOrDigit(piece.byteAt(at - 1));
        boolean comment = keyword != null && keyword.comment() != null && !(afterWord && keyword.length() == 1);
        return rule.needs() == expectation && !comment;
    }

    private void apply(Rule rule, Matcher match) {
        List<String> faces = rule.faces();
        for (int group = 1; faces.size() > 1 && group <= faces.size(); group++) {
            paint(Math.min(match.start(group), match.end()), frame.face());
            paint(Math.min(match.end(group), match.end()), faces.get(group - 1));
        }
        take(match.end(), faces.size() > 1 ? frame.face() : faces.get(0));
        Region region = rule.region();
        if (region == null) {
            expectation = Expectation.NOTHING;
            then = rule.then();
        } else if (!region.traits().contains(Region.Trait.NEXTLINE)) {
            push(Frame.opened(rule, region, match, frame));
            expectOperandInCode();
        } else if (waiting.size() < DEEPEST) {
            waiting = new ArrayList<>(waiting);
            waiting.add(Frame.opened(rule, region, match, null));
        }
    }

    private void readCode(Vocabulary vocabulary) {
        int next = piece.skipBlanks(at);
        if (next > at) {
            take(next, frame.face());
            return;
        }
        int wordEnd = vocabulary.wordEnd(piece, at);
        Keyword keyword = vocabulary.keywordAt(piece, at, wordEnd);
        if (keyword != null && keyword.comment() != null) {
            take(at + keyword.length(), keyword.face());
            push(Frame.plain(keyword.comment(), frame));
        } else if (keyword != null) {
            boolean mark = keyword.length() == 1 && keyword.allows() == Expectation.NOTHING;
            expectation = mark ? vocabulary.afterMark(piece.byteAt(at)) : keyword.allows();
            take(at + keyword.length(), keyword.face());
        } else if (wordEnd > at) {
            expectation = wordEnd == at + 1 ? vocabulary.afterMark(piece.byteAt(at)) : Expectation.NOTHING;
            take(wordEnd, painting == null ? "" : vocabulary.faceOf(piece, at, wordEnd));
        } else {
            expectation = vocabulary.afterMark(piece.byteAt(at));
            take(at + 1, frame.face());
        }
    }

    private void expectOperandInCode() {
        if (frame.context().vocabulary() != null) {
            expectation = Expectation.PATTERN;
        }
    }

    private @Nullable Matcher match(@Nullable LinePattern pattern, int key) {
        return pattern != null && pattern.mayStartWith(key) ? piece.match(pattern, at) : null;
    }

    private void push(Frame inner) {
        if (frame.depth() < DEEPEST) {
            enter(inner);
        }
    }

    private void enter(Frame current) {
        frame = current;
        hosts.clear();
        for (Frame open = current; open != null; open = open.parent()) {
            if (open.embeds()) {
                hosts.add(0, open);
            }
        }
    }

    private void take(int to, String face) {
        paint(to, face);
        at = to;
    }

    private void paint(int to, String face) {
        if (painting != null) {
            painting.extend(origin + to, face);
        }
    }
}
