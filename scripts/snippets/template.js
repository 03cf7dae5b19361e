/** @import { Field, Part } from "./syntax.js" */

/** A snippet's text and fields, apart from any buffer. */
export class Template {
  text = "";
  /** @type {Map<Field, { start: number, end: number }>} where in the text each tab stop is */
  spans = new Map();
  /** @type {Map<number, Field>} the field of each number that is typed in; the others mirror it */
  #stops = new Map();
  #parts;

  /** @param {Part[]} parts */
  constructor(parts) {
    this.#parts = parts;
    this.#findStops(parts);
    if (!this.#stops.has(0)) {
      const last = { index: 0, children: [] };
      this.#parts = [...parts, last];
      this.#stops.set(0, last);
    }
    this.#render();
  }

  /** In the order that they are visited. */
  get stops() {
    return [...this.spans.keys()].sort((a, b) => (a.index || Infinity) - (b.index || Infinity));
  }

  /** @param {Field} stop */
  spanOf(stop) {
    return this.spans.get(stop) ?? { start: this.text.length, end: this.text.length };
  }

  /**
   * The stops within it go.
   * @param {Field} stop
   * @param {string} text
   */
  fill(stop, text) {
    stop.children = [text];
    this.#render();
  }

  /** @param {Part[]} parts */
  #findStops(parts) {
    for (const part of parts) {
      if (typeof part !== "string") {
        const known = this.#stops.get(part.index);
        if (
          !known ||
          (known.transform && !part.transform) ||
          (known.children.length === 0 && part.children.length > 0)
        ) {
          this.#stops.set(part.index, part);
        }
        if (this.#stops.get(part.index) === part) {
          this.#findStops(part.children);
        }
      }
    }
  }

  #render() {
    this.text = "";
    this.spans.clear();
    this.#append(this.#parts);
  }

  /** @param {Part[]} parts */
  #append(parts) {
    for (const part of parts) {
      if (typeof part !== "string" && this.#stops.get(part.index) === part) {
        const start = this.text.length;
        this.#append(part.children);
        this.spans.set(part, { start, end: this.text.length });
      } else {
        this.text += this.#textOf(part, []);
      }
    }
  }

  /**
   * @param {Part} part
   * @param {Field[]} within a stop that mirrors itself gives nothing the second time
   * @returns {string}
   */
  #textOf(part, within) {
    if (typeof part === "string") {
      return part;
    }
    const stop = this.#stops.get(part.index) ?? part;
    const children = within.includes(stop) ? [] : stop.children;
    const text = children.map((child) => this.#textOf(child, [...within, stop])).join("");
    return part.transform && part !== stop ? part.transform(text) : text;
  }
}
