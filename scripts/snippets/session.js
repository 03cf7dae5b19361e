/** @import { Field } from "./syntax.js" */
/** @import { Template } from "./template.js" */

const highlight = vireo.layer("snippets");

/**
 * @param {Vireo.Position} start
 * @param {string} text
 * @returns {Vireo.Position} where the text ends, if it starts there
 */
function endOf(start, text) {
  const lines = text.split("\n");
  const column = (lines.length === 1 ? start.column : 1) + lines[lines.length - 1].length;
  return { line: start.line + lines.length - 1, column };
}

/**
 * A snippet that is being filled in. One anchor holds all of it, and what was typed is found by comparing that text with
 * the template's: anchors on fields that touch could not tell whose a new character is.
 */
export class Session {
  isOver = false;
  #template;
  #anchor;
  /** @type {Field} */
  #stop;
  /** Whether the stop's text is as if selected, so that typing replaces it. */
  #isSelected = false;
  /** @type {Vireo.Registration[]} the maps and the popup of this stop */
  #extras = [];

  /**
   * Puts the snippet in the place of some text, and goes to its first stop.
   * @param {Vireo.Buffer} buffer
   * @param {Vireo.Position} from
   * @param {Vireo.Position} to
   * @param {Template} template
   */
  constructor(buffer, from, to, template) {
    this.buffer = buffer;
    this.#template = template;
    buffer.replace(from, to, template.text);
    this.#anchor = buffer.anchor(from, { to: endOf(from, template.text) });
    this.#stop = template.stops[0];
    this.#arrive();
  }

  /** @param {1 | -1} direction */
  jump(direction) {
    const { stops } = this.#template;
    const next = stops[Math.max(0, stops.indexOf(this.#stop) + direction)];
    if (next) {
      this.#stop = next;
      this.#arrive();
    } else {
      this.buffer.cursor = this.#positionOf(this.#template.spanOf(this.#stop).end);
      this.end();
    }
  }

  /** Takes in what has been typed, and updates the mirrors. An edit outside the stops, or leaving them, ends it. */
  update() {
    const { from, to } = this.buffer.isOpen ? this.#anchor : { from: null, to: null };
    if (!from || !to || vireo.buffer !== this.buffer || !this.#holdsCursor(from, to)) {
      this.end();
      return;
    }
    const [now, before] = [this.buffer.slice(from, to), this.#template.text];
    const cursor = this.buffer.slice(from, this.buffer.cursor).length;
    if (now === before) {
      if (cursor !== this.#template.spanOf(this.#stop).start) {
        this.deselect();
      }
      return;
    }
    const edited = [this.#stop, ...this.#template.stops].find((stop) => {
      const { start, end } = this.#template.spanOf(stop);
      const fits = now.length >= before.length - (end - start) && cursor >= start;
      return fits && now.startsWith(before.slice(0, start)) && now.endsWith(before.slice(end));
    });
    if (!edited) {
      this.end();
      return;
    }
    const { start, end } = this.#template.spanOf(edited);
    const old = before.slice(start, end);
    let text = now.slice(start, now.length - (before.length - end));
    if (this.#isSelected && edited === this.#stop && text.endsWith(old) && cursor - start <= text.length - old.length) {
      text = text.slice(0, text.length - old.length);
    }
    this.#stop = edited;
    this.deselect();
    this.#fill(text, now, cursor - start);
    if (edited.index === 0) {
      this.end();
    }
  }

  deselect() {
    this.#isSelected = false;
    this.#extras.splice(0).forEach((extra) => extra.dispose());
    if (this.buffer.isOpen) {
      highlight.clear(this.buffer);
    }
  }

  end() {
    this.isOver = true;
    this.deselect();
    this.#anchor.dispose();
  }

  /**
   * @param {Vireo.Position} from
   * @param {Vireo.Position} to
   */
  #holdsCursor(from, to) {
    const { line, column } = this.buffer.cursor;
    return (line - from.line || column - from.column) >= 0 && (line - to.line || column - to.column) <= 0;
  }

  /** @param {number} offset in the template's text */
  #positionOf(offset) {
    return endOf(this.#anchor.from ?? this.buffer.cursor, this.#template.text.slice(0, offset));
  }

  #arrive() {
    const { buffer } = this;
    const { index, choices } = this.#stop;
    const { start, end } = this.#template.spanOf(this.#stop);
    this.deselect();
    buffer.cursor = this.#positionOf(start);
    if (start < end) {
      this.#isSelected = true;
      highlight.set(buffer, [{ from: this.#positionOf(start), to: this.#positionOf(end), face: "selection" }]);
      this.#map(["<BS>", "<Del>"], () => this.#empty());
      this.#map([..."([{\"'`"], (key) => {
        // The text goes first, so that a plugin that closes pairs sees room. After ^], which is idle, the key is mapped.
        this.#empty();
        vireo.keys(`<C-]>${key}`);
      });
    } else if (index === 0) {
      this.end();
    }
    if (choices) {
      const chosen = choices.indexOf(this.#template.text.slice(start, end));
      this.#extras.push(vireo.popup(choices.map((choice, n) => `${n === chosen ? ">" : " "} ${choice}`)));
      this.#map(["<C-N>", "<Down>"], () => this.#choose(choices[(chosen + 1) % choices.length]));
      this.#map(["<C-P>", "<Up>"], () => this.#choose(choices.at(Math.max(0, chosen) - 1) ?? ""));
    }
  }

  /**
   * Maps keys for as long as the stop is untouched.
   * @param {string[]} keys
   * @param {(key: string) => void} action
   */
  #map(keys, action) {
    for (const key of keys) {
      const act = () => {
        // Keys that came in a burst may not have been taken in yet.
        this.update();
        if (this.#extras.length > 0) {
          action(key);
        } else {
          vireo.keys(`<C-]>${key}`);
        }
      };
      this.#extras.push(vireo.map("i", key, act, { buffer: this.buffer }));
    }
  }

  #empty() {
    this.#fill("", this.#template.text, 0);
    this.deselect();
  }

  /** @param {string} choice */
  #choose(choice) {
    this.#fill(choice, this.#template.text, 0);
    this.#arrive();
  }

  /**
   * @param {string} text for the current stop
   * @param {string} now all of the snippet, as the buffer has it
   * @param {number} cursor where it is to be, from the start of the stop
   */
  #fill(text, now, cursor) {
    const from = this.#anchor.from ?? this.buffer.cursor;
    const oldStart = this.#template.spanOf(this.#stop).start;
    this.#template.fill(this.#stop, text);
    const { text: wanted } = this.#template;
    if (wanted !== now) {
      const { start } = this.#template.spanOf(this.#stop);
      this.#rewrite(endOf(from, now.slice(0, oldStart)), now.slice(oldStart), wanted.slice(start));
      this.#rewrite(from, now.slice(0, oldStart), wanted.slice(0, start));
      this.#anchor.moveTo(from, endOf(from, wanted));
      this.buffer.cursor = endOf(from, wanted.slice(0, start + cursor));
    }
  }

  /**
   * Replaces only what differs.
   * @param {Vireo.Position} from
   * @param {string} old
   * @param {string} wanted
   */
  #rewrite(from, old, wanted) {
    if (old === wanted) {
      return;
    }
    const [was, is] = [[...old], [...wanted]];
    while (was.length > 0 && was.at(-1) === is.at(-1)) {
      was.pop();
      is.pop();
    }
    let same = 0;
    while (same < was.length && was[same] === is[same]) {
      same++;
    }
    this.buffer.replace(endOf(from, was.slice(0, same).join("")), endOf(from, was.join("")), is.slice(same).join(""));
  }
}
