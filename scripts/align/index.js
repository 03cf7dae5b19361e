const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

/**
 * The columns that some text fills at the start of a line.
 * @param {string} text
 * @param {number} tab
 */
function widthOf(text, tab) {
  let width = 0;
  for (const character of text.replace(/\p{M}/gu, "")) {
    width += character === "\t" ? tab - (width % tab) : WIDE.test(character) ? 2 : 1;
  }
  return width;
}

/**
 * @param {number} line
 * @param {string} mark
 * @returns {Vireo.Range}
 */
function neighbours(line, mark) {
  const { buffer } = vireo;
  let [from, to] = [line, line];
  while (from > 1 && buffer.line(from - 1).includes(mark)) {
    from--;
  }
  while (to < buffer.lineCount && buffer.line(to + 1).includes(mark)) {
    to++;
  }
  return { from, to };
}

/**
 * @param {string[]} lines
 * @param {string} mark
 * @param {number} most how many marks of each line to line up
 */
function aligned(lines, mark, most) {
  const tab = parseInt(String(vireo.options.tabstop));
  const rows = lines.map((line) => ({ done: "", rest: line }));
  for (let turn = 0; turn < most; turn++) {
    const marked = rows.filter(({ rest }) => rest.includes(mark));
    if (marked.length === 0) {
      break;
    }
    for (const row of marked) {
      const at = row.rest.indexOf(mark);
      const before = row.done + row.rest.slice(0, at);
      // A mark keeps its indent if it starts the line, and the blank before it if it had one.
      row.done = before.trim() ? before.replace(/\s+$/, " ") : before;
      row.rest = row.rest.slice(at + mark.length);
    }
    const column = marked.reduce((widest, { done }) => Math.max(widest, widthOf(done, tab)), 0);
    for (const row of marked) {
      row.done += " ".repeat(column - widthOf(row.done, tab)) + mark;
    }
  }
  return rows.map(({ done, rest }) => done + rest);
}

vireo.alias(
  "align",
  ({ args, bang, range }) => {
    const mark = args || "=";
    const { from, to } = range.from === range.to ? neighbours(range.from, mark) : range;
    vireo.buffer.setLines(from, to, aligned(vireo.buffer.lines(from, to), mark, bang ? Infinity : 1));
  },
  { help: "Line up a mark." },
);
