/** @typedef {{ path: string, isFolder: boolean, text: string, face?: string }} Row */

/**
 * A name may hold a newline, and must still take one row. The editor shows other control characters safely itself.
 * @param {string} name
 */
const oneLine = (name) => name.replaceAll("\n", "^J");

/**
 * @param {string} folder
 * @param {string} name
 */
const join = (folder, name) => (folder.endsWith("/") ? folder + name : `${folder}/${name}`);

/** A folder, and which of those within it are expanded. */
export class Tree {
  /** @type {Row[]} as they were last read */
  rows = [];
  showsHidden = false;
  /** @type {Set<string>} */
  #expanded = new Set();

  /** @param {string} root */
  constructor(root) {
    this.root = root;
  }

  /** @param {string} path */
  holds(path) {
    return path.startsWith(join(this.root, ""));
  }

  /** @param {string} path */
  isExpanded(path) {
    return path === this.root || this.#expanded.has(path);
  }

  /** @param {string} path */
  collapse(path) {
    this.#expanded.delete(path);
  }

  /** @param {string} path */
  toggle(path) {
    if (!this.#expanded.delete(path)) {
      this.#expanded.add(path);
    }
  }

  /**
   * @param {string} root
   * @returns {string} the root as it was
   */
  moveRoot(root) {
    const old = this.root;
    this.#expanded.add(old);
    this.root = root;
    return old;
  }

  /** @param {string} file one that it holds */
  reveal(file) {
    const names = file.slice(join(this.root, "").length).split("/");
    this.showsHidden ||= names.some((name) => name.startsWith("."));
    let folder = this.root;
    for (const name of names.slice(0, -1)) {
      folder = join(folder, name);
      this.#expanded.add(folder);
    }
  }

  read() {
    const name = this.root.slice(this.root.lastIndexOf("/") + 1);
    this.rows = [{ path: this.root, isFolder: true, text: `${oneLine(name)}/`, face: "treeroot" }];
    this.#addEntries(this.root, "");
    return this.rows;
  }

  /**
   * @param {string} folder
   * @param {string} indent
   */
  #addEntries(folder, indent) {
    let entries;
    try {
      entries = vireo.listFolder(folder).filter(({ name }) => this.showsHidden || !name.startsWith("."));
    } catch {
      this.rows[this.rows.length - 1].text += " (cannot be read)";
      return;
    }
    for (const { name, isLink } of entries.filter((entry) => entry.isFolder)) {
      const path = join(folder, name);
      const isExpanded = this.#expanded.has(path);
      const text = `${indent}${isExpanded ? "-" : "+"} ${oneLine(name)}/`;
      this.rows.push({ path, isFolder: true, text, face: isLink ? "treelink" : "treefolder" });
      if (isExpanded) {
        this.#addEntries(path, `${indent}  `);
      }
    }
    for (const { name, isLink } of entries.filter((entry) => !entry.isFolder)) {
      const text = `${indent}  ${oneLine(name)}`;
      this.rows.push({ path: join(folder, name), isFolder: false, text, face: isLink ? "treelink" : undefined });
    }
  }
}
