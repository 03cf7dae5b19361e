import { Tree } from "./tree.js";

const NAME = "[tree]";
const OPTIONS = { wrap: false, number: false, cursorline: true };

const colours = vireo.layer("tree");

/** @type {Tree | undefined} */
let tree;
/** @type {Vireo.Buffer | undefined} */
let buffer;
/** @type {Vireo.Window | undefined} where files open: the window that the user last came from */
let origin;
/** @type {Vireo.Options} what the tree's window had in place of OPTIONS */
let usualOptions = {};

const treeWindow = () => vireo.windows.find((window) => window.buffer === buffer);

/**
 * An absolute path with no . or .. in it.
 * @param {string} path
 */
function resolve(path) {
  const given = path.replace(/^~(?=\/|$)/, () => String(vireo.options.home));
  /** @type {string[]} */
  const parts = [];
  for (const part of (given.startsWith("/") ? given : `${vireo.directory}/${given}`).split("/")) {
    if (part === "..") {
      parts.pop();
    } else if (part !== "" && part !== ".") {
      parts.push(part);
    }
  }
  return `/${parts.join("/")}`;
}

/** @param {string} path */
const parentOf = (path) => path.slice(0, Math.max(1, path.lastIndexOf("/")));

/**
 * Reads the folders again, and shows them in the current window, which is the tree's.
 * @param {Tree} shown
 * @param {string} [path] where the cursor goes
 */
function draw(shown, path) {
  const { buffer: own } = vireo;
  const { line } = own.cursor;
  const rows = shown.read();
  own.options.modifiable = true;
  own.setLines(
    1,
    own.lineCount,
    rows.map((row) => row.text),
  );
  own.options.modifiable = false;
  own.modified = false;
  colours.set(
    own,
    rows.flatMap(({ face, text }, index) =>
      face ? [{ from: { line: index + 1 }, to: { line: index + 1, column: text.length + 1 }, face }] : [],
    ),
  );
  own.cursor = { line: rows.findIndex((row) => row.path === path) + 1 || line };
}

/**
 * @param {string} path
 * @param {string} [split] the command that makes a window for it
 */
function openFile(path, split) {
  const others = vireo.windows.filter((window) => window.buffer !== buffer);
  const target = others.find((window) => window.id === origin?.id) ?? others[0];
  if (target) {
    target.focus();
    if (split) {
      vireo.ex(split);
    }
    if (vireo.buffer.file !== path) {
      vireo.edit(path);
    }
  } else if (tree) {
    // The file takes the only window, and the tree opens again beside it.
    vireo.edit(path);
    Object.assign(vireo.window.options, usualOptions);
    show(tree, path);
    origin?.focus();
  }
}

/** @typedef {(shown: Tree, row: import("./tree.js").Row) => unknown} Action */

/**
 * @param {string} [split]
 * @returns {Action}
 */
const opening = (split) => (shown, row) => {
  if (row.isFolder) {
    shown.toggle(row.path);
    draw(shown, row.path);
  } else {
    openFile(row.path, split);
  }
};

/** @type {[keys: string[], help: string, action: Action][]} */
const KEYS = [
  [["<CR>", "o"], "Open a file; expand or collapse a folder", opening()],
  [["l"], "Open a file; expand a folder", (shown, row) => shown.isExpanded(row.path) || opening()(shown, row)],
  [
    ["h"],
    "Collapse this folder, or the one above",
    (shown, { path }) => {
      const folder = shown.isExpanded(path) ? path : parentOf(path);
      shown.collapse(folder);
      draw(shown, folder);
    },
  ],
  [["s"], "Open a file in a split", opening("split")],
  [["v"], "Open a file side by side", opening("vsplit")],
  [["-"], "Start from the folder above", (shown) => draw(shown, shown.moveRoot(parentOf(shown.root)))],
  [
    ["C"],
    "Start from this folder",
    (shown, { path, isFolder }) => {
      shown.moveRoot(isFolder ? path : parentOf(path));
      draw(shown, path);
    },
  ],
  [
    ["."],
    "Show or hide names that start with a dot",
    (shown, { path }) => {
      shown.showsHidden = !shown.showsHidden;
      draw(shown, path);
    },
  ],
  [["R"], "Read the folders again", (shown, { path }) => draw(shown, path)],
  [["q"], "Close the tree", () => vireo.window.close()],
  [["g?"], "List these keys", listKeys],
];

function listKeys() {
  const popup = vireo.popup(
    KEYS.map(([keys, help]) => keys.join(" ").padEnd(8) + help),
    { at: "center", title: "tree" },
  );
  try {
    vireo.readKey();
  } finally {
    popup.dispose();
  }
}

/** @param {Vireo.Buffer} own */
function mapKeys(own) {
  for (const [keys, help, action] of KEYS) {
    const act = () => {
      const row = tree?.rows[own.cursor.line - 1];
      if (tree && row) {
        action(tree, row);
      }
    };
    keys.forEach((key) => vireo.map("n", key, act, { buffer: own, help }));
  }
}

/**
 * Goes to the tree's window, which is opened if need be.
 * @param {Tree} shown
 * @param {string} [path]
 */
function show(shown, path) {
  const window = treeWindow();
  if (vireo.buffer !== buffer) {
    origin = vireo.window;
  }
  if (window) {
    window.focus();
  } else {
    if (buffer?.isOpen) {
      buffer.options.modifiable = true;
    }
    const made = vireo.scratch(NAME, [], { split: "left", size: Number(vireo.options.treewidth) });
    if (made !== buffer) {
      mapKeys(made);
    }
    buffer = made;
    treeWindow()?.focus();
    const { options } = vireo.window;
    usualOptions = Object.fromEntries(Object.keys(OPTIONS).map((name) => [name, options[name]]));
    Object.assign(options, OPTIONS);
  }
  tree = shown;
  draw(shown, path);
}

/** @param {string} word */
function completeFolder(word) {
  const start = word.slice(0, word.lastIndexOf("/") + 1);
  const folder = resolve(start);
  const entries = vireo.fileInfo(folder)?.isFolder ? vireo.listFolder(folder) : [];
  return entries.flatMap(({ name, isFolder }) =>
    isFolder && (start + name).startsWith(word) ? `${start + name}/` : [],
  );
}

vireo.alias(
  "tree",
  ({ args }) => {
    const window = treeWindow();
    if (args) {
      const root = resolve(args);
      if (!vireo.fileInfo(root)?.isFolder) {
        console.error(`${args} is not a folder`);
        return;
      }
      show(new Tree(root), root);
    } else if (window) {
      window.close();
    } else {
      show(tree ?? new Tree(vireo.directory), vireo.buffer.file ?? undefined);
    }
  },
  { help: "Show a folder as a tree. With none, open or close the tree.", complete: completeFolder },
);

vireo.alias(
  "treefind",
  () => {
    const { file } = vireo.buffer;
    if (file === null) {
      console.error("This buffer has no file");
      return;
    }
    const shown = [tree, new Tree(vireo.directory)].find((each) => each?.holds(file)) ?? new Tree(parentOf(file));
    shown.reveal(file);
    show(shown, file);
  },
  { help: "Show this file in the tree." },
);

vireo.on("WinLeave", "*", ({ buffer: left }) => {
  if (left !== buffer) {
    origin = vireo.window;
  }
});

vireo.face("treeroot", "bold");
vireo.face("treefolder", "bold blue or light blue");
vireo.face("treelink", "cyan or light cyan");
