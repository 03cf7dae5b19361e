// Finds the snippets for a buffer, in VS Code's files.

/** @typedef {{ name: string, prefix: string, body: string, description: string, scope: string[] }} Snippet */

/** @type {Record<string, string | undefined>} VS Code's names for languages, where they are not ours */
const LANGUAGE_IDS = {
  "c++": "cpp",
  "c#": "csharp",
  gitcommit: "git-commit",
  make: "makefile",
  sh: "shellscript",
  tex: "latex",
};

/** @type {Record<string, string | undefined>} the endings that VS Code counts as languages of their own */
const ENDING_IDS = { jsx: "javascriptreact", tsx: "typescriptreact" };

/** @type {Map<string, { stamp: string, snippets: Snippet[] }>} */
const files = new Map();

/** @param {string} text JSON that may have comments, and commas before its closing brackets */
function parseJson(text) {
  const string = /("[^"\\]*(?:\\.[^"\\]*)*")/.source;
  const bare = text
    .replace(/^\ufeff/, "")
    .replace(new RegExp(`${string}|//.*|/\\*[^]*?\\*/`, "g"), (_, kept) => kept?.replaceAll("\t", "\\t") ?? " ")
    .replace(new RegExp(`${string}|,(?=\\s*[\\]}])`, "g"), "$1");
  return bare.trim() ? JSON.parse(bare) : {};
}

/** @param {unknown} value a string, or an array of them */
const stringsOf = (value) => [value].flat().filter((each) => typeof each === "string");

/**
 * @param {unknown} entries snippets by name, or groups of them
 * @returns {Snippet[]}
 */
function snippetsIn(entries) {
  return Object.entries(typeof entries === "object" && entries ? entries : {}).flatMap(([name, entry]) => {
    if (entry?.body === undefined) {
      return snippetsIn(entry);
    }
    const body = stringsOf(entry.body).join("\n").replaceAll("\r\n", "\n");
    const description = stringsOf(entry.description).join(" ") || name;
    const scope = stringsOf(entry.scope).flatMap((names) => names.match(/[^\s,]+/g) ?? []);
    return stringsOf(entry.prefix).flatMap((prefix) => (prefix ? { name, prefix, body, description, scope } : []));
  });
}

/**
 * A file is read again when it has changed. A faulty one is reported once.
 * @param {string} path
 */
function read(path) {
  const info = vireo.fileInfo(path);
  const stamp = `${info?.time} ${info?.size}`;
  let known = files.get(path);
  if (known?.stamp !== stamp) {
    known = { stamp, snippets: [] };
    files.set(path, known);
    try {
      known.snippets = snippetsIn(parseJson(vireo.readFile(path)));
    } catch (error) {
      const reason = error instanceof Error ? error.message.split("\n")[0] : error;
      vireo.warn(`Cannot read the snippets in ${path.slice(path.lastIndexOf("/") + 1)}: ${reason}`);
    }
  }
  return known.snippets;
}

/**
 * Those of the buffer's own language come first.
 * @param {Vireo.Buffer} buffer
 */
export function snippetsFor(buffer) {
  const folder = `${vireo.configFolder}/snippets`;
  if (!vireo.fileInfo(folder)?.isFolder) {
    return [];
  }
  const language = buffer.language ?? "plaintext";
  const ids = [language, LANGUAGE_IDS[language], ENDING_IDS[buffer.name.slice(buffer.name.lastIndexOf(".") + 1)]];
  const names = vireo.listFolder(folder).map(({ name }) => name);
  const own = names.filter((name) => ids.some((id) => id && name === `${id}.json`));
  const shared = names.filter((name) => name.endsWith(".code-snippets"));
  return [
    ...own.flatMap((name) => read(`${folder}/${name}`)),
    ...shared
      .flatMap((name) => read(`${folder}/${name}`))
      .filter(({ scope }) => scope.length === 0 || scope.some((id) => ids.includes(id))),
  ];
}
