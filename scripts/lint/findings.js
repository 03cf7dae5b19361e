// Reads what a checker prints.

/** @typedef {"error" | "warning" | "note"} Severity */
/** @typedef {{ line: number, column: number, severity: Severity, message: string }} Finding a column of 0 is none */

/** What follows a file's name: `:3:5: text`, `:3: text`, `(3,5): text` or `: line 3: text`. */
const PLACE = /^(?::(\d+)(?::(\d+))?:?|\((\d+)(?:,(\d+))?\) ?:|: line (\d+)(?:, col (\d+))?[:,])\s*(.*)$/s;
const SEVERITY = /^\[?(?:fatal )?(error|warning|note|info|style|hint|remark)\]?(?::|\s-|(?=\s))\s*/i;
// eslint-disable-next-line no-control-regex
const COLOUR_CODES = /\x1b\[[\d;]*[mK]/g;

/** What programs call their standard input. */
export const INPUT_NAMES = ["-", "<stdin>", "stdin", "(stdin)", "<standard input>", "/dev/stdin"];

/** @param {string} output */
export const withoutColours = (output) => output.replace(COLOUR_CODES, "");

/**
 * @param {string} output one line
 * @param {string[]} names those by which it may speak of the buffer
 * @returns {Finding | undefined}
 */
export function findingIn(output, names) {
  const bare = output.replace(/^\.\//, "");
  const place = names.map((name) => bare.startsWith(name) && PLACE.exec(bare.slice(name.length))).find(Boolean);
  if (!place) {
    return undefined;
  }
  const text = place[7].trim();
  const word = SEVERITY.exec(text);
  const said = word?.[1].toLowerCase() ?? (/\berror\b/i.test(text) ? "error" : "warning");
  return {
    line: Number(place[1] ?? place[3] ?? place[5]),
    column: Number(place[2] ?? place[4] ?? place[6] ?? 0),
    severity: said === "error" || said === "warning" ? said : "note",
    message: text.slice(word?.[0].length ?? 0),
  };
}

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;

/**
 * How a program counts columns: GCC as on a screen, Clang and Go in bytes, and the rest in characters.
 * @param {string} program
 * @returns {(character: string, counted: number) => number} what a character adds to the count
 */
export function unitOf(program) {
  if (/(^|[/-])(gcc|g\+\+|cc|c\+\+)(-\d+)?$/.test(program)) {
    return (c, counted) =>
      c === "\t" ? 8 - (counted % 8) : c < "\x80" ? 1 : /\p{M}/u.test(c) ? 0 : WIDE.test(c) ? 2 : 1;
  }
  return /(^|\/)(clang[^/]*|go|gofmt)$/.test(program) ? (c) => new TextEncoder().encode(c).length : () => 1;
}

/**
 * The word or character that a finding points at; with no column, all of its line.
 * @param {Vireo.Buffer} buffer
 * @param {Finding} finding
 * @param {ReturnType<typeof unitOf>} unit
 */
export function spanOf(buffer, finding, unit) {
  const line = Math.max(1, Math.min(finding.line, buffer.lineCount));
  const text = buffer.slice({ line }, { line, column: finding.column * 2 + 200 });
  if (finding.column === 0) {
    return { from: { line, column: Math.max(0, text.search(/\S/)) + 1 }, to: { line, column: text.length + 1 } };
  }
  let [start, next, counted] = [0, 0, 0];
  for (const character of text) {
    start = next;
    next += character.length;
    counted += unit(character, counted);
    if (counted >= finding.column) {
      break;
    }
  }
  const word = /^(?:\$?[\p{L}\p{N}\p{M}_]+|.)/su.exec(text.slice(start))?.[0] ?? "";
  return { from: { line, column: start + 1 }, to: { line, column: start + word.length + 1 } };
}
