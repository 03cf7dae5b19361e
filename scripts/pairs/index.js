// Every map gives keys to type and edits nothing itself, so undo, counts and . see one ordinary insert.

/** @type {Record<string, string | undefined>} */
const CLOSERS = { "(": ")", "[": "]", "{": "}", '"': '"', "'": "'", "`": "`" };

// After ^GU, a move stays within the change.
const [LEFT, RIGHT, UP, END] = ["Left", "Right", "Up", "End"].map((key) => `<C-G>U<${key}>`);

/** How much of the line is looked at. It may be megabytes long. */
const REACH = 200;

/** Where ' more often stands alone: in lifetimes and symbols. */
const LONE_APOSTROPHES = ["rust", "scala", "tex"];

/** @typedef {{ before: string, next: string }} Around the text up to the cursor, and the character after it */

/** @param {string} before */
const isEscaped = (before) => (before.length - before.replace(/\\+$/, "").length) % 2 === 1;

/** @param {string} next */
const leavesRoom = (next) => /^[\s)\]}>,;:.]?$/.test(next);

/**
 * @param {string} open
 * @param {Around} around
 */
function opening(open, { before, next }) {
  const endsString = `"'\``.includes(next) && isInString(next, before);
  return !isEscaped(before) && (leavesRoom(next) || endsString) ? open + CLOSERS[open] + LEFT : open;
}

/**
 * @param {string} close
 * @param {Around} around
 */
const closing = (close, { before, next }) => (next === close && !isEscaped(before) ? RIGHT : close);

/**
 * @param {string} quote
 * @param {string} before
 */
function isInString(quote, before) {
  const bare = before.replace(/\\.|(?<=\p{L})'(?=\p{L})/gsu, "");
  return bare.split(quote).length % 2 === 0;
}

/**
 * @param {string} quote
 * @param {Around} around
 */
function quoting(quote, { before, next }) {
  if (isEscaped(before)) {
    return quote;
  }
  if (next === quote) {
    return RIGHT;
  }
  const standsAlone =
    /[\p{L}\p{N}\p{M}_]$/u.test(before.slice(-2)) ||
    before.endsWith(quote) ||
    isInString(quote, before) ||
    (quote === "'" && LONE_APOSTROPHES.includes(vireo.buffer.language ?? ""));
  return standsAlone || !leavesRoom(next) ? quote : quote + quote + LEFT;
}

/** @param {Around} around */
const isInEmptyPair = ({ before, next }) => CLOSERS[before.slice(-1)] === next && !isEscaped(before.slice(0, -1));

/** @param {Around} around */
function erasing(around) {
  // A Backspace that is refused must not take the closer.
  const mayErase = /start|2/.test(String(vireo.options.backspace)) || isJustPaired();
  return isInEmptyPair(around) && mayErase ? "<BS><Del>" : "<BS>";
}

/** @param {Around} around */
function breaking(around) {
  if (!isInEmptyPair(around) || !")]}".includes(around.next)) {
    return "<CR>";
  }
  const { buffer } = vireo;
  const { autoindent, smartindent, cindent, lisp } = buffer.options;
  const { line } = buffer.cursor;
  const keepsIndent = autoindent || smartindent || cindent;
  const indent = keepsIndent ? "" : buffer.slice({ line }, { line, column: REACH }).replace(/[^ \t].*/s, "");
  const newline = `<CR>${indent.replaceAll("\t", "<C-V><Tab>")}`;
  const deepens = cindent || (lisp && autoindent) || (smartindent && around.next === "}");
  // The closer is typed afresh, so that the rules of indenting see it.
  return `<Del>${newline}${around.next}` + UP + END + newline + (deepens ? "" : "<C-T>");
}

/** @type {Vireo.Position | undefined} where the cursor is left by the last pair typed */
let paired;

function isJustPaired() {
  const { line, column } = vireo.buffer.cursor;
  return paired?.line === line && paired.column === column;
}

/**
 * @param {string} key
 * @param {(around: Around) => string} keysFor
 */
function map(key, keysFor) {
  const type = () => {
    const { buffer } = vireo;
    if (!buffer.options.autopairs || vireo.options.inputmode === "replace") {
      return key;
    }
    const { line, column } = buffer.cursor;
    const before = buffer.slice({ line, column: Math.max(1, column - REACH) }, { line, column });
    const keys = keysFor({ before, next: buffer.slice({ line, column }, { line, column: column + 2 }).slice(0, 1) });
    if (keys.endsWith(LEFT)) {
      paired = { line, column: column + 1 };
    }
    return keys;
  };
  vireo.map("i", key, type, { expr: true, help: "Keep brackets and quotes in pairs." });
}

for (const [open, close = ""] of Object.entries(CLOSERS)) {
  if (open === close) {
    map(open, (around) => quoting(open, around));
  } else {
    map(open, (around) => opening(open, around));
    map(close, (around) => closing(close, around));
  }
}
map("<BS>", erasing);
map("<CR>", breaking);
vireo.on("InsertLeave", "*", () => (paired = undefined));
