// :pick [folder] opens a file that you choose by typing some letters of its path, in order.
// Up and Down, or ^P and ^N, move; Enter opens; ^U starts again; Esc gives up.

const ROWS = 10;
const MOST_FILES = 20000;
const SKIPPED = /^(\..*|node_modules|target|__pycache__)$/s;

/** @type {Record<string, number | undefined>} */
const MOVES = { "<Down>": 1, "<C-N>": 1, "<Tab>": 1, "<Up>": -1, "<C-P>": -1, "<S-Tab>": -1 };

/**
 * Goes level by level, so that the limit cuts off the deepest files.
 * @param {string} root
 */
function filesUnder(root) {
  const files = [];
  const folders = [""];
  for (let next = 0; next < folders.length && files.length < MOST_FILES; next++) {
    try {
      for (const { name, isFolder, isLink } of vireo.listFolder(`${root}/${folders[next]}`)) {
        if (!isFolder) {
          files.push(folders[next] + name);
        } else if (!isLink && !SKIPPED.test(name)) {
          folders.push(`${folders[next]}${name}/`);
        }
      }
    } catch (unreadable) {
      if (next === 0) {
        throw unreadable;
      }
    }
  }
  return files.slice(0, MOST_FILES);
}

/**
 * How badly a path fits: each break between matched letters costs, as do matching in its folders, and its length.
 * Letters are matched from the end, to favour the file's own name.
 * @param {string} path
 * @param {string} query
 */
function cost(path, query) {
  let at = path.length;
  let breaks = 0;
  for (let index = query.length - 1; index >= 0; index--) {
    const found = at > 0 ? path.lastIndexOf(query[index], at - 1) : -1;
    if (found < 0) {
      return Infinity;
    }
    breaks += found < at - 1 && at < path.length ? 1 : 0;
    at = found;
  }
  const unbroken = path.lastIndexOf(query);
  const inFolders = Math.max(at, unbroken) < path.lastIndexOf("/");
  return (unbroken < 0 ? breaks * 100 : 0) + (inFolders ? 150 : 0) + path.length;
}

/**
 * The files that fit, best first. Case counts only if the query has a capital.
 * @param {string[]} files
 * @param {string} query
 */
function ranked(files, query) {
  const exact = query !== query.toLowerCase();
  return files
    .map((file) => ({ file, cost: cost(exact ? file : file.toLowerCase(), query) }))
    .filter((match) => match.cost < Infinity)
    .sort((one, other) => one.cost - other.cost)
    .map((match) => match.file);
}

/** @param {string[]} files */
function choose(files) {
  // One for each thing typed, so that a letter only sifts the last one's matches, and rubbing it out costs nothing.
  const searches = [{ query: "", matches: files }];
  for (let chosen = 0; ; ) {
    const { query, matches } = searches[searches.length - 1];
    const top = Math.max(0, chosen - ROWS + 1);
    const rows = Array.from(
      { length: Math.min(ROWS, files.length) },
      (_, row) => (matches[chosen] && top + row === chosen ? "> " : "  ") + (matches[top + row] ?? ""),
    );
    const key = vireo.readKey(`${matches.length}/${files.length} pick: ${query}`, rows);
    const move = MOVES[key];
    if (key === "<CR>" || key === "<NL>" || key === "<Esc>") {
      return key === "<Esc>" ? undefined : matches[chosen];
    }
    chosen = typeof move === "number" ? Math.max(0, Math.min(chosen + move, matches.length - 1)) : 0;
    if (key === "<BS>" || key === "<C-U>") {
      searches.length = key === "<BS>" ? Math.max(1, searches.length - 1) : 1;
    } else if (!/^<.+>$/.test(key)) {
      searches.push({ query: query + key, matches: ranked(matches, query + key) });
    }
  }
}

vireo.alias(
  "pick",
  ({ args }) => {
    const root = args || ".";
    const file = choose(filesUnder(root));
    if (file !== undefined) {
      vireo.edit(`${root}/${file}`);
    }
  },
  { help: "Open a file by some letters of its path." },
);
