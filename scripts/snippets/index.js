import { snippetsFor } from "./library.js";
import { Session } from "./session.js";
import { parse } from "./syntax.js";
import { Template } from "./template.js";
import { variablesOf } from "./variables.js";

/** @import { Snippet } from "./library.js" */

/** How much of the line is looked at. It may be megabytes long. */
const REACH = 200;

const WORD_END = /[\p{L}\p{N}\p{M}_]$/u;
const WORD_START = /^[\p{L}\p{N}_]/u;

/** @type {Session | undefined} */
let session;

/** @type {Vireo.Registration[]} they exist only while a snippet is being filled in, so other typing runs no script */
let hooks = [];

/** Brings the snippet up to date, and gives it if it is still being filled in. */
function current() {
  if (session && !session.isOver) {
    session.update();
  }
  if (session?.isOver) {
    session = undefined;
    hooks.splice(0).forEach((hook) => hook.dispose());
  }
  return session;
}

/**
 * @param {Vireo.Buffer} buffer
 * @param {Vireo.Position} position
 */
const textBefore = (buffer, { line, column }) =>
  buffer.slice({ line, column: Math.max(1, column - REACH) }, { line, column });

/**
 * Whether some text ends with another, which is not just the end of a longer word.
 * @param {string} text
 * @param {string} end
 */
const endsWithWhole = (text, end) =>
  text.endsWith(end) && !(WORD_START.test(end) && WORD_END.test(text.slice(0, -end.length).slice(-2)));

/**
 * A tab at the start of a line of the body stands for one step of indent.
 * @param {string} body
 * @param {Vireo.Buffer} buffer
 * @param {Vireo.Position} from
 */
function indented(body, buffer, from) {
  const { expandtab, shiftwidth, tabstop } = buffer.options;
  const tab = parseInt(String(tabstop)) || 8;
  const step = parseInt(String(shiftwidth)) || tab;
  const base = buffer
    .slice({ line: from.line }, { ...from, column: Math.min(from.column, REACH) })
    .replace(/[^ \t].*/s, "");
  const baseWidth = [...base].reduce((width, blank) => width + (blank === "\t" ? tab - (width % tab) : 1), 0);
  /** @param {number} width */
  const blanks = (width) =>
    expandtab ? " ".repeat(width) : "\t".repeat(Math.floor(width / tab)) + " ".repeat(width % tab);
  return body
    .split("\n")
    .map((line, n, all) => {
      const isBlank = line === "" && n < all.length - 1;
      const start = n === 0 || isBlank ? 0 : baseWidth;
      return line.replace(/^\t*/, (tabs) => (tabs ? blanks(start + tabs.length * step) : start ? base : ""));
    })
    .join("\n");
}

/** @param {Snippet} snippet its prefix is just before the cursor */
function expand({ prefix, body }) {
  const { buffer } = vireo;
  const to = buffer.cursor;
  const from = { line: to.line, column: to.column - prefix.length };
  const template = new Template(parse(indented(body, buffer, from), variablesOf(buffer, prefix)));
  session = new Session(buffer, from, to, template);
  hooks = [
    vireo.on("TextChangedI,CursorMovedI,BufEnter", "*", current),
    vireo.on("InsertLeave", "*", () => current()?.deselect()),
  ];
}

async function onTab() {
  const active = current();
  if (active) {
    active.jump(1);
    return;
  }
  const { buffer } = vireo;
  const before = textBefore(buffer, buffer.cursor);
  const all = /\S$/.test(before) ? snippetsFor(buffer).filter(({ prefix }) => endsWithWhole(before, prefix)) : [];
  const longest = Math.max(...all.map(({ prefix }) => prefix.length));
  const fitting = all.filter(({ prefix }) => prefix.length === longest);
  if (fitting.length === 0) {
    vireo.keys("<Tab>", { remap: false });
    return;
  }
  const chosen =
    fitting.length === 1
      ? fitting[0]
      : await vireo.pick(fitting, {
          prompt: "snippet",
          label: (each) => each.description,
          preview: (each) => each.body,
        });
  if (chosen) {
    expand(chosen);
  }
}

function onShiftTab() {
  const active = current();
  if (active) {
    active.jump(-1);
  } else {
    vireo.keys("<S-Tab>", { remap: false });
  }
}

vireo.map("i", "<Tab>", onTab, { help: "Expand a snippet, or go to its next stop." });
vireo.map("i", "<S-Tab>", onShiftTab, { help: "Go to a snippet's previous stop." });

// Only the word is replaced, so of a prefix such as #inc, what comes before the word must be there already.
vireo.completion("snippets", ({ buffer, position, prefix: word }) => {
  const before = textBefore(buffer, position);
  return snippetsFor(buffer).flatMap(({ prefix, description }) => {
    const start = prefix.indexOf(word);
    const fits = start >= 0 && (word === "" || endsWithWhole(before, prefix.slice(0, start + word.length)));
    return fits ? { text: prefix.slice(start), detail: description } : [];
  });
});
