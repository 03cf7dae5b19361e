// Parses the body of a snippet. As in VS Code, whatever is not well formed is plain text.

/**
 * A tab stop, or a mirror of one.
 * @typedef {{ index: number, children: Part[], choices?: string[], transform?: (text: string) => string }} Field
 */
/** @typedef {string | Field} Part */

/** @param {string} text */
const capitalised = (text) => text.replace(/^./su, (first) => first.toUpperCase());

/** @param {string} text */
const pascalCased = (text) => (text.match(/[\p{L}\p{N}]+/gu) ?? []).map(capitalised).join("");

/** @type {Record<string, ((text: string) => string) | undefined>} */
const CASES = {
  upcase: (text) => text.toUpperCase(),
  downcase: (text) => text.toLowerCase(),
  capitalize: capitalised,
  pascalcase: pascalCased,
  camelcase: (text) => pascalCased(text).replace(/^./su, (first) => first.toLowerCase()),
};

const TRANSFORM = /\/((?:\\.|[^\\/])*)\/((?:\\.|\$\{(?:\\.|[^\\}])*\}|[^\\/])*)\/([a-z]*)\}/sy;
const FORMAT = /\\([\\/$])|\$(\d+)|\$\{(\d+)(?::([/+?-]?)((?:\\.|[^\\}])*))?\}/gs;

/** @param {string} text */
const unescaped = (text) => text.replace(/\\([$}\\/:,|])/g, "$1");

/**
 * @param {string} format
 * @param {unknown[]} groups
 */
function formatted(format, groups) {
  return format.replace(FORMAT, (_, escaped, bare, braced, kind, argument = "") => {
    const group = groups[bare ?? braced];
    const text = typeof group === "string" ? group : "";
    switch (kind) {
      case "/":
        return CASES[argument]?.(text) ?? text;
      case "+":
        return text && unescaped(argument);
      case "?": {
        const [, present = "", absent = ""] = /^((?:\\.|[^\\:])*):?(.*)$/s.exec(argument) ?? [];
        return unescaped(text ? present : absent);
      }
      default:
        return escaped ?? (text || unescaped(argument));
    }
  });
}

/**
 * @param {string} pattern
 * @param {string} format
 * @param {string} flags
 * @returns {Field["transform"]} nothing, if the pattern is faulty
 */
function transformOf(pattern, format, flags) {
  try {
    const regex = new RegExp(pattern, flags);
    const hasElse = /\$\{\d+:[^/+]/.test(format);
    return (text) =>
      hasElse && text.search(regex) < 0
        ? formatted(format, [])
        : text.replace(regex, (...found) => formatted(format, found.slice(0, found.findIndex(Number.isInteger))));
  } catch {
    return undefined;
  }
}

class Parser {
  #at = 0;
  #source;
  #valueOf;
  /** @type {Map<string, number>} unknown variables are tab stops, after the numbered ones */
  #unknown = new Map();
  /** @type {Set<number>} where a field starts that is never closed, so that it is tried only once */
  #unclosed = new Set();

  /**
   * @param {string} source
   * @param {(name: string) => string | undefined} valueOf
   */
  constructor(source, valueOf) {
    this.#source = source;
    this.#valueOf = valueOf;
  }

  /**
   * @param {boolean} isNested whether a } ends them
   * @returns {Part[]}
   */
  parts(isNested) {
    const parts = [];
    while (this.#at < this.#source.length && !(isNested && this.#source[this.#at] === "}")) {
      const start = this.#at;
      const field = this.#unclosed.has(start) ? undefined : this.#field();
      if (field) {
        parts.push(...field);
      } else {
        this.#unclosed.add(start);
        this.#at = start;
        const [text, escaped] = this.#take(/\\([$}\\])|.[^$}\\]*/sy) ?? [""];
        parts.push(escaped ?? text);
      }
    }
    return parts;
  }

  /** @param {RegExp} pattern a sticky one */
  #take(pattern) {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#source);
    this.#at += found?.[0].length ?? 0;
    return found;
  }

  /** @returns {Part[] | undefined} */
  #field() {
    const [, brace, name] = this.#take(/\$(\{?)(\d+|[A-Za-z_]\w*)/y) ?? [];
    const rest = name && (brace ? this.#rest() : { children: [] });
    if (!rest) {
      return undefined;
    }
    if (/^\d/.test(name)) {
      return [{ index: Number(name), ...rest }];
    }
    const value = this.#valueOf(name);
    if (rest.transform) {
      return [rest.transform(value ?? "")];
    }
    if (value !== undefined || rest.children.length > 0) {
      return value ? [value] : rest.children;
    }
    const index = this.#unknown.get(name) ?? 1e6 + this.#unknown.size;
    this.#unknown.set(name, index);
    return [{ index, children: [name] }];
  }

  /** @returns {Omit<Field, "index"> | undefined} what follows a name, up to the closing brace */
  #rest() {
    const listed = this.#take(/\|((?:\\.|[^\\|])+)\|\}/sy);
    if (listed) {
      const choices = [...`${listed[1]},`.matchAll(/((?:\\.|[^\\,])*),/gs)].map((choice) => unescaped(choice[1]));
      return { children: [choices[0]], choices };
    }
    const written = this.#take(TRANSFORM);
    if (written) {
      const transform = transformOf(written[1], written[2], written[3]);
      return transform && { children: [], transform };
    }
    const children = this.#take(/:/y) ? this.parts(true) : [];
    return this.#take(/\}/y) ? { children } : undefined;
  }
}

/**
 * @param {string} body
 * @param {(name: string) => string | undefined} valueOf gives a variable's value; nothing, if there is no such variable
 */
export const parse = (body, valueOf) => new Parser(body, valueOf).parts(false);
