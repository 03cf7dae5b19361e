// The text is split into tokens and never parsed, so half-typed JSON is laid out too, and no number is rounded.

const INDENT = "  ";

/** Deeper levels are indented no further. */
const DEEPEST = 40;

// Each change lays all of the text out again, at a cost that grows with the number of tokens.
const LARGEST_COLOURED = 100_000;
const LARGEST = 2_000_000;

/** The end of its line may cut it short. */
const STRING = /"[^"\\]*(?:\\.?[^"\\]*)*"?/.source;
const COMMENT = /\/\/.*|\/\*.*?(?:\*\/|$)/.source;

/**
 * A string, a comment, a word or a mark. A quote that ends a word opens no string, or one stray quote would turn the
 * rest of a minified text inside out.
 */
const TOKEN = new RegExp(`${STRING}|${COMMENT}|[^ \t"{}[\\],:]+"?|[^ \t]`, "gs");

/** For a large text: a key, its value and the comma are one token. */
const LONG_TOKEN = new RegExp(`${COMMENT}|(?![ \t])(?:${STRING}|[^"{}[\\],]+(?:(?<=\\w)")?)+,?|[^ \t]`, "gs");

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** @typedef {{ text: string, face?: string, from?: Vireo.Position }} Piece */

/** @param {string} token anything but a mark */
function faceOf(token) {
  if (token[0] === '"') {
    return token.length > 1 && token.endsWith('"') ? "string" : "jsonerror";
  }
  if (token === "true" || token === "false" || token === "null") {
    return "keyword";
  }
  return NUMBER.test(token) ? "number" : /^\/[/*]/.test(token) ? "comment" : "jsonerror";
}

/** Takes tokens in order, and lays them out. */
class Rows {
  /** @type {Piece[][]} */
  all = [];
  /** @type {Piece[]} */
  #row = [];
  #indents = Array.from({ length: DEEPEST + 1 }, (_, depth) => ({ text: INDENT.repeat(depth) }));
  #depth = 0;
  /** @type {Piece} */
  #previous = { text: "" };
  #isColoured;

  /** @param {boolean} isColoured */
  constructor(isColoured) {
    this.#isColoured = isColoured;
  }

  /**
   * @param {string} text
   * @param {Vireo.Position} from
   * @param {string | undefined} gap the blanks before it; nothing if it is the first of its line
   */
  add(text, from, gap) {
    const previous = this.#previous;
    const follows = previous.text;
    const followsOpener = follows === "{" || follows === "[";
    const closes = text === "}" || text === "]";
    const opens = text === "{" || text === "[";
    const separates = text === "," || text === ":";
    /** @type {Piece} */
    const piece = closes || opens || separates || !this.#isColoured ? { text, from } : { text, face: faceOf(text), from };

    if (closes && this.#depth > 0) {
      this.#depth--;
    }
    let startsRow;
    if (follows === "" || (gap === undefined && previous.face === "comment")) {
      startsRow = true;
    } else if (closes) {
      startsRow = !followsOpener;
    } else if (separates || follows === ":" || piece.face === "comment") {
      startsRow = gap === undefined && piece.face === "comment";
    } else {
      startsRow = gap === undefined || followsOpener || follows.endsWith(",") || (opens && "}]".includes(follows));
    }

    if (startsRow) {
      this.#row = this.#depth > 0 ? [this.#indents[Math.min(this.#depth, DEEPEST)]] : [];
      this.all.push(this.#row);
    } else if (gap) {
      this.#row.push({ text: gap, from: { line: from.line, column: from.column - gap.length } });
    } else if (follows === ":") {
      this.#row.push({ text: " " });
    }
    if (text === ":" && previous.face === "string") {
      previous.face = "attribute";
    }
    this.#row.push(piece);
    this.#previous = piece;
    if (opens) {
      this.#depth++;
    }
  }
}

/** @param {Vireo.Buffer} buffer */
function layOut(buffer) {
  const size = Number(buffer.options.bufchars);
  if (size > LARGEST) {
    throw new Error(`${buffer.name} is too large to lay out`);
  }
  const isColoured = size <= LARGEST_COLOURED;
  const rows = new Rows(isColoured);
  buffer.lines().forEach((source, index) => {
    let end = 0;
    for (const token of source.match(isColoured ? TOKEN : LONG_TOKEN) ?? []) {
      const start = source.indexOf(token, end);
      rows.add(token, { line: index + 1, column: start + 1 }, end === 0 ? undefined : source.slice(end, start));
      end = start + token.length;
    }
  });
  return rows.all.length > 0 ? rows.all : [[{ text: buffer.line(1), from: { line: 1, column: 1 } }]];
}

vireo.face("jsonerror", "underlined red or light red");
vireo.view("json", layOut, { endings: [".json"], help: "JSON, one value to a row, however it is stored." });
