/** Each kind of comment, and the endings or whole names of the files that have it. Others get #. */
const MARKS = {
  "//": "c h cc cpp hpp cs java kt kts scala go rs swift php js mjs cjs jsx ts tsx zig dart",
  "--": "lua sql hs ada elm",
  ";": "ini lisp el clj scm asm",
  "%": "tex sty erl",
  '"': "ex exrc vim vimrc",
  "/* */": "css",
  "<!-- -->": "html htm xml svg md",
};

/** @param {string} file */
function marksFor(file) {
  const ending = file.replace(/^.*[./]/s, "").toLowerCase();
  return Object.entries(MARKS).find(([, endings]) => endings.split(" ").includes(ending))?.[0] ?? "#";
}

/**
 * @param {Vireo.Range} range
 * @param {string} [marks] the opening mark, then any closing one
 */
function toggle({ from, to }, marks) {
  const [open, close = ""] = (marks || marksFor(vireo.buffer.name)).split(/\s+/);
  const lines = vireo.buffer.lines(from, to);
  const written = lines.filter((line) => line.trim());
  const margin = written.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);

  /** @param {string} line */
  const add = (line) => `${line.slice(0, margin)}${open} ${line.slice(margin)}${close && ` ${close}`}`;

  /** @param {string} line */
  const remove = (line) => {
    const start = line.search(/\S/);
    const rest = line.slice(start + open.length).replace(/^ /, "");
    return line.slice(0, start) + (close ? rest.trimEnd().slice(0, -close.length).replace(/ $/, "") : rest);
  };

  const commented = written.every((line) => line.trimStart().startsWith(open) && line.trimEnd().endsWith(close));
  const change = commented ? remove : add;
  vireo.buffer.setLines(from, to, lines.map((line) => (line.trim() ? change(line) : line)));
}

vireo.alias("comment", ({ range, args }) => toggle(range, args), { help: "Comment lines out, or back in." });

vireo.map("n", "gcc", () => toggle({ from: vireo.buffer.cursor.line, to: vireo.buffer.cursor.line }));

vireo.map("v", "gc", () => {
  const selection = vireo.selection;
  if (selection) {
    vireo.keys("<Esc>", { remap: false });
    toggle({ from: selection.from.line, to: selection.to.line });
    vireo.buffer.cursor = selection.from;
  }
});
