/** So many lines are read at a time, so that a buffer need not fit in one string. */
const STRIDE = 5000;

/** @param {Vireo.Range} range */
function count({ from, to }) {
  const total = { lines: 0, words: 0, characters: 0 };
  for (let first = from; first <= to; first += STRIDE) {
    const lines = vireo.buffer.lines(first, Math.min(to, first + STRIDE - 1));
    const text = lines.map((line) => `${line}\n`).join("");
    total.lines += lines.length;
    total.words += text.match(/\S+/g)?.length ?? 0;
    total.characters += text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0);
  }
  return total;
}

vireo.alias(
  "wc",
  ({ range }) => {
    const counts = Object.entries(count(range));
    print(counts.map(([unit, number]) => `${number} ${number === 1 ? unit.slice(0, -1) : unit}`).join(", "));
  },
  { range: "all", help: "Count lines, words and characters." },
);

vireo.function("wordcount", () => count({ from: 1, to: vireo.buffer.lineCount }).words);
