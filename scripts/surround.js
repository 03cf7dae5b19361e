// Adds, changes and deletes the brackets or quotes around text.
//   S)  surrounds a selection        ysiw)  a text object        yss)  the line
//   cs)]  changes (x) to [x]         ds)  deletes the pair
// An opening bracket adds a blank inside, or takes one away. Any other mark pairs with itself.

const BRACKETS = ["()", "[]", "{}", "<>"];

/** @typedef {{ open: string, close: string, padding: string }} Pair */

/** @param {string} keys */
const type = (keys) => vireo.keys(keys, { remap: false });

/** @returns {Pair | undefined} nothing, if the key is not a mark, as Esc is not */
function readPair() {
  const key = vireo.readKey();
  const [open, close] = BRACKETS.find((pair) => pair.includes(key)) ?? [key, key];
  return [...key].length === 1 ? { open, close, padding: key === close ? "" : " " } : undefined;
}

/**
 * Rewrites the text from one position up to and including the character at another.
 * @param {Vireo.Position} from
 * @param {Vireo.Position} to
 * @param {(text: string) => string} change
 */
function rewrite(from, to, change) {
  const lines = vireo.buffer.lines(from.line, to.line);
  const after = (lines.at(-1) ?? "").slice(to.column - 1).replace(/^.\p{M}*/su, "");
  const text = lines.join("\n");
  const middle = text.slice(from.column - 1, text.length - after.length);
  vireo.buffer.setLines(from.line, to.line, [text.slice(0, from.column - 1) + change(middle) + after]);
  vireo.buffer.cursor = from;
}

/** Ends visual mode, and gives what was selected. */
function takeSelection() {
  const selection = vireo.selection;
  if (selection) {
    type("<Esc>");
  }
  return selection;
}

/**
 * @param {string} text
 * @param {Pair} pair
 */
const wrap = (text, { open, close, padding }) => open + padding + text + padding + close;

function surroundSelection() {
  const selection = takeSelection();
  const pair = readPair();
  if (!selection || !pair) {
    return;
  }
  const { shape, from, to } = selection;
  if (shape === "characters") {
    rewrite(from, to, (text) => wrap(text, pair));
  } else if (shape === "lines") {
    const start = { line: from.line, column: Math.max(0, vireo.buffer.line(from.line).search(/\S/)) + 1 };
    rewrite(start, { line: to.line, column: Infinity }, (text) => wrap(text, pair));
  } else {
    const [left, right] = [from.column, to.column].sort((a, b) => a - b);
    for (let line = to.line; line >= from.line; line--) {
      if (vireo.buffer.line(line).length >= left) {
        rewrite({ line, column: left }, { line, column: right }, (text) => wrap(text, pair));
      }
    }
  }
}

function surroundObject() {
  const key = vireo.readKey();
  const keys = "iaftFT".includes(key) ? key + vireo.readKey() : key;
  if (!keys.endsWith("<Esc>")) {
    // Selecting with w would take in the next word's first letter.
    type({ s: "V", w: "ve", W: "vE" }[keys] ?? `v${keys}`);
    surroundSelection();
  }
}

/**
 * @param {Pair} old the pair around the cursor
 * @param {(inside: string) => string} change
 */
function replacePair({ open, close, padding }, change) {
  const cursor = vireo.buffer.cursor;
  type(`va${close}`);
  const selection = takeSelection();
  vireo.buffer.cursor = cursor;
  if (selection) {
    rewrite(selection.from, selection.to, (text) => {
      const [start, end] = [text.indexOf(open), text.lastIndexOf(close)];
      if (start < 0 || end <= start) {
        return text;
      }
      const inside = text.slice(start + open.length, end);
      const bare = padding ? inside.replace(/^ | $/g, "") : inside;
      return text.slice(0, start) + change(bare) + text.slice(end + close.length);
    });
  }
}

vireo.map("v", "S", surroundSelection);
vireo.map("n", "ys", surroundObject);

vireo.map("n", "ds", () => {
  const old = readPair();
  if (old) {
    replacePair(old, (inside) => inside);
  }
});

vireo.map("n", "cs", () => {
  const old = readPair();
  const pair = old && readPair();
  if (old && pair) {
    replacePair(old, (inside) => wrap(inside, pair));
  }
});
