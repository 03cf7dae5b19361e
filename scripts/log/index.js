const FACES = {
  error: /\b(FATAL|SEVERE|ERROR|FAILED)\b/g,
  keyword: /\bWARN(ING)?\b/g,
  comment: /\b(\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d([.,]\d+)?Z?/g,
};

// eslint-disable-next-line no-control-regex -- It is the escape character that is wanted.
const COLOUR_CODE = /\x1b\[[\d;]*[mK]/g;

/**
 * @param {string} line
 * @param {RegExp} pattern
 * @param {Vireo.Span} look
 * @returns {Vireo.Span[]}
 */
function spans(line, pattern, look) {
  return [...line.matchAll(pattern)].map((match) => ({ from: match.index, to: match.index + match[0].length, ...look }));
}

vireo.displayMode(
  "log",
  (line) => {
    // A code ends in a letter, which would join the word after it.
    const words = line.replace(COLOUR_CODE, (code) => " ".repeat(code.length));
    const faces = Object.entries(FACES).flatMap(([face, pattern]) => spans(words, pattern, { face }));
    return [...spans(line, COLOUR_CODE, { text: "" }), ...faces];
  },
  { endings: [".log"], help: "A log, with its errors marked and its colour codes hidden." },
);
