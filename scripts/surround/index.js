const BRACKETS = ["()", "[]", "{}", "<>"];
const QUOTES = ['"', "'", "`"];

/** @type {Record<string, string | undefined>} the letters that name a pair to change or delete, as in `dab` */
const LETTERS = { b: ")", B: "}", r: "]", a: ">" };

/** @typedef {{ open: string, close: string, padding: string }} Pair */
/** @typedef {{ from: Vireo.Position, to: Vireo.Position }} Span it leaves out its `to` */

/** @param {string} keys */
const type = (keys) => vireo.keys(keys, { remap: false });

/**
 * @param {string} key
 * @returns {Pair | undefined} nothing, if the key is not a mark, as Esc is not
 */
function pairOf(key) {
  const mark = key === "<lt>" ? "<" : key;
  const [open, close] = BRACKETS.find((pair) => pair[0] === mark || pair[1] === mark) ?? [mark, mark];
  return [...mark].length === 1 ? { open, close, padding: mark === close ? "" : " " } : undefined;
}

/** @param {number} line */
const endOf = (line) => ({ line, column: vireo.buffer.line(line).length + 1 });

/**
 * The position just after a character and its accents.
 * @param {Vireo.Position} position
 */
function after({ line, column }) {
  const character = /^.\p{M}*/su.exec(vireo.buffer.slice({ line, column }, { line, column: column + 32 }));
  return { line, column: column + (character?.[0].length ?? 0) };
}

/**
 * Only the two ends are edited, so the marks between stay, and the text between is never read.
 * @param {Span} span
 * @param {Pair} pair
 */
function wrap({ from, to }, { open, close, padding }) {
  vireo.buffer.replace(to, to, padding + close);
  vireo.buffer.replace(from, from, open + padding);
  vireo.buffer.cursor = from;
}

/**
 * @param {number} first
 * @param {number} last
 * @returns {Span} those lines, without the indent of the first
 */
const spanOfLines = (first, last) => ({
  from: { line: first, column: Math.max(0, vireo.buffer.line(first).search(/\S/)) + 1 },
  to: endOf(last),
});

/**
 * @param {Vireo.Position} corner
 * @param {Vireo.Position} opposite
 * @param {Pair} pair
 */
function wrapBlock(corner, opposite, pair) {
  const { buffer } = vireo;
  /** @param {string} text */
  const charactersOf = (text) => text.match(/.\p{M}*/gsu) ?? [];
  const [left, right] = [corner, opposite]
    .map((position) => charactersOf(buffer.slice({ line: position.line }, position)).length)
    .sort((a, b) => a - b);
  for (let line = opposite.line; line >= corner.line; line--) {
    const characters = charactersOf(buffer.line(line));
    if (characters.length > left) {
      const [from, to] = [left, right + 1].map((n) => ({ line, column: characters.slice(0, n).join("").length + 1 }));
      wrap({ from, to }, pair);
    }
  }
}

/**
 * A motion such as w takes in the blanks after a word, which belong outside the pair.
 * @param {Span} span
 * @returns {Span}
 */
function withoutLastBlanks({ from, to }) {
  const end = to.column === 1 && to.line > from.line ? endOf(to.line - 1) : to;
  const start = end.line === from.line ? from : { line: end.line, column: 1 };
  const kept = vireo.buffer.slice(start, end).trimEnd().length;
  return { from, to: kept === 0 ? end : { line: end.line, column: start.column + kept } };
}

/** Ends visual mode, and gives what was selected. */
function takeSelection() {
  const { selection } = vireo;
  vireo.selection = null;
  return selection;
}

/** @param {Vireo.OperatorUse} use */
function surroundMotion({ from, to, shape }) {
  const pair = pairOf(vireo.readKey());
  const last = { line: to.line, column: Math.max(1, to.column - 1) };
  if (!pair) {
    vireo.buffer.cursor = shape === "lines" ? from : last;
  } else if (shape === "block") {
    wrapBlock(from, last, pair);
  } else if (shape === "lines") {
    wrap(spanOfLines(from.line, Math.max(from.line, to.line - 1)), pair);
  } else {
    wrap(withoutLastBlanks({ from, to }), pair);
  }
}

function surroundSelection() {
  const selection = takeSelection();
  const pair = pairOf(vireo.readKey());
  if (!selection || !pair) {
    return;
  }
  const { shape, from, to } = selection;
  if (shape === "block") {
    wrapBlock(from, to, pair);
  } else {
    wrap(shape === "lines" ? spanOfLines(from.line, to.line) : { from, to: after(to) }, pair);
  }
}

/**
 * @param {string} object a text object's keys
 * @returns {Span | undefined}
 */
function spanOfObject(object) {
  const { cursor } = vireo.buffer;
  type(`v${object}`);
  const selection = takeSelection();
  vireo.buffer.cursor = cursor;
  return selection ? { from: selection.from, to: after(selection.to) } : undefined;
}

/**
 * From the nearest mark on one side of the cursor to the nearest on the other, within its line.
 * @param {string} mark
 * @returns {Span | undefined}
 */
function spanBetween(mark) {
  const { line, column } = vireo.buffer.cursor;
  const text = vireo.buffer.line(line);
  const nearest = text.lastIndexOf(mark, column - 1);
  const isLast = nearest > 0 && nearest === column - 1 && !text.includes(mark, nearest + 1);
  const start = isLast ? text.lastIndexOf(mark, nearest - 1) : nearest;
  const end = text.indexOf(mark, start + 1);
  return start < 0 || end < 0
    ? undefined
    : { from: { line, column: start + 1 }, to: { line, column: end + mark.length + 1 } };
}

/**
 * The two ends of a pair around the cursor, each with the padding that goes with it.
 * @param {Pair} pair
 * @param {number} count which one, counting outwards
 * @returns {[Span, Span] | undefined}
 */
function endsOf({ open, close, padding }, count) {
  const hasObject = open !== close || QUOTES.includes(open);
  const span = hasObject ? spanOfObject(`${open !== close && count > 1 ? count : ""}a${close}`) : spanBetween(open);
  if (!span) {
    return undefined;
  }
  const { from, to } = span;
  const [first, last] = [vireo.buffer.line(from.line), vireo.buffer.line(to.line)];
  const isOneLine = from.line === to.line;
  // The object of a quote takes in the blanks beside it.
  const start = first.indexOf(open, from.column - 1);
  const end = last.lastIndexOf(close, to.column - 1 - close.length);
  if (start < 0 || end < 0 || (isOneLine && end <= start)) {
    return undefined;
  }
  let [inside, insideEnd] = [start + open.length, end];
  if (padding && first[inside] === " ") {
    inside++;
  }
  if (padding && last[end - 1] === " " && (isOneLine ? end > inside : /\S/.test(last.slice(0, end)))) {
    insideEnd--;
  }
  return [
    { from: { line: from.line, column: start + 1 }, to: { line: from.line, column: inside + 1 } },
    { from: { line: to.line, column: insideEnd + 1 }, to: { line: to.line, column: end + close.length + 1 } },
  ];
}

/**
 * @param {number} count
 * @param {() => Pair | undefined} readNew
 */
function replacePair(count, readNew) {
  const key = vireo.readKey();
  const old = pairOf(LETTERS[key] ?? key);
  const pair = old && readNew();
  const ends = old && pair && endsOf(old, count);
  if (pair && ends) {
    const [opening, closing] = ends;
    vireo.buffer.replace(closing.from, closing.to, pair.padding + pair.close);
    vireo.buffer.replace(opening.from, opening.to, pair.open + pair.padding);
    vireo.buffer.cursor = opening.from;
  }
}

vireo.operator("ys", surroundMotion, { help: "Put a pair around what a motion passes over." });
vireo.map("v", "S", surroundSelection, { repeat: true, help: "Put a pair around the selection." });
vireo.operator("cs", ({ count }) => replacePair(count, () => pairOf(vireo.readKey())), {
  motion: false,
  help: "Change the pair around the cursor.",
});
vireo.operator("ds", ({ count }) => replacePair(count, () => ({ open: "", close: "", padding: "" })), {
  motion: false,
  help: "Delete the pair around the cursor.",
});
