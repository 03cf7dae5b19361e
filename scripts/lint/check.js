// Runs the programs that check a buffer.

import { INPUT_NAMES, findingIn, spanOf, unitOf, withoutColours } from "./findings.js";

const MOST_FINDINGS = 1000;
const LONGEST_LINE = 4096;

/** @typedef {import("./findings.js").Finding} Finding */

/**
 * Splits at blanks, except within quotes. A lone ; starts another command.
 * @param {string} setting
 */
export function commandsIn(setting) {
  /** @type {string[][]} */
  const commands = [[]];
  for (const word of setting.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []) {
    if (word === ";") {
      commands.push([]);
    } else {
      commands[commands.length - 1].push(word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
    }
  }
  return commands.filter((words) => words.length > 0);
}

/** @param {string[]} words */
export const readsFile = (words) => words.includes("%");

/** One program's run on one buffer. */
export class Check {
  /** @type {Finding[]} */
  #findings = [];
  /** What it printed that was no finding: the first line that speaks of an error, or else the first. */
  #remark = "";
  #buffer;
  #program;
  #names;
  #job;

  /**
   * @param {Vireo.Buffer} buffer
   * @param {string[]} words
   */
  constructor(buffer, words) {
    const file = buffer.file ?? "";
    const folder = `${vireo.directory}/`;
    const names = file ? [file, file.slice(file.startsWith(folder) ? folder.length : 0)] : [];
    this.#buffer = buffer;
    this.#program = words[0];
    this.#names = readsFile(words) ? names : [...names, ...INPUT_NAMES];

    const [output, errors] = [this.#lineReader(), this.#lineReader()];
    // The path is absolute, so no program takes it for a flag.
    const argv = words.map((word) => (word === "%" ? file : word));
    this.#job = vireo.spawn(argv, { onData: output, onError: errors });
    if (!readsFile(words)) {
      this.#job.write(buffer.text);
    }
    this.#job.end();
    /** Settles when the program has ended, with why it failed if it found nothing to say about the buffer. */
    this.trouble = this.#job.exited.then((status) => {
      output("\n");
      errors("\n");
      const failed = status !== 0 && this.#findings.length === 0;
      return failed ? `${this.#program} ended with status ${status}${this.#remark && ": "}${this.#remark}` : "";
    });
  }

  cancel() {
    this.#job.dispose();
  }

  /** Only for the text that was checked. */
  placed() {
    const unit = unitOf(this.#program);
    return this.#findings.map((finding) => ({ ...finding, ...spanOf(this.#buffer, finding, unit) }));
  }

  #lineReader() {
    let unfinished = "";
    /** @param {string} piece */
    return (piece) => {
      if (this.#findings.length < MOST_FINDINGS) {
        const lines = (unfinished + piece).split("\n");
        unfinished = (lines.pop() ?? "").slice(0, LONGEST_LINE);
        lines.forEach((line) => this.#take(withoutColours(line.slice(0, LONGEST_LINE))));
      }
    };
  }

  /** @param {string} line */
  #take(line) {
    const finding = findingIn(line, this.#names);
    if (!finding) {
      if (this.#remark === "" || (line.includes("error") && !this.#remark.includes("error"))) {
        this.#remark = line.trim();
      }
    } else if (this.#findings.length < MOST_FINDINGS && this.#findings.push(finding) === MOST_FINDINGS) {
      this.#job.kill();
    }
  }
}
