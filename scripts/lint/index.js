import { Check, commandsIn, readsFile } from "./check.js";

/** Gravest first. */
const SEVERITIES = ["error", "warning", "note"];

/** It follows edits, so it is the only record of the findings. */
const layer = vireo.layer("lint");

/** @type {Map<Vireo.Buffer, Check[]>} */
const running = new Map();

/** @param {Vireo.Buffer} buffer */
function cancel(buffer) {
  running.get(buffer)?.forEach((check) => check.cancel());
  running.delete(buffer);
}

/** @param {Vireo.Buffer} buffer */
function clear(buffer) {
  cancel(buffer);
  layer.clear(buffer);
}

/** @param {string} face such as linterror */
const letterOf = (face) => face.charAt("lint".length).toUpperCase();

/**
 * A line has the sign of its gravest finding.
 * @param {ReturnType<Check["placed"]>} findings
 * @returns {Vireo.Annotation[]}
 */
function annotationsOf(findings) {
  const sorted = findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  /** @type {Map<number, Vireo.Caption>} */
  const signs = new Map();
  return sorted.map(({ from, to, severity, message }) => {
    const face = `lint${severity}`;
    const sign = signs.get(from.line) ?? { text: letterOf(face), face };
    signs.set(from.line, sign);
    return { from, to, face: `${face}text`, sign, after: { text: message, face } };
  });
}

/**
 * @param {Vireo.Buffer} buffer
 * @param {boolean} asked whether the user is to hear of it even if all is well
 */
async function lint(buffer, asked) {
  const commands = commandsIn(String(buffer.options.lintprg));
  const isUnwritten = buffer.file === null || buffer.modified || buffer.options.newfile;
  if (commands.length === 0 || (commands.some(readsFile) && isUnwritten)) {
    if (asked) {
      vireo.warn(
        commands.length === 0 ? "lintprg is not set: see :help lint" : "Write the file first: lintprg reads it",
      );
    }
    return;
  }
  cancel(buffer);
  const { version } = buffer;
  /** @type {Check[]} */
  const checks = [];
  const troubles = [];
  running.set(buffer, checks);
  for (const words of commands) {
    try {
      checks.push(new Check(buffer, words));
    } catch (error) {
      troubles.push(error instanceof Error ? error.message : String(error));
    }
  }
  troubles.push(...(await Promise.all(checks.map((check) => check.trouble))));
  if (running.get(buffer) !== checks) {
    return;
  }
  running.delete(buffer);
  if (!buffer.isOpen) {
    return;
  }
  if (buffer.version !== version) {
    // These are about another text, and the ones on show are older still.
    layer.clear(buffer);
    return;
  }
  const findings = checks.flatMap((check) => check.placed());
  layer.set(buffer, annotationsOf(findings));
  const trouble = troubles.find(Boolean);
  if (trouble) {
    vireo.warn(`lint: ${trouble}`);
  } else if (asked) {
    vireo.info(`${findings.length || "No"} finding${findings.length === 1 ? "" : "s"}`);
  }
}

/** @param {Vireo.PlacedAnnotation} finding */
const describe = ({ after }) => `${letterOf(after?.face ?? "")} ${after?.text}`;

/**
 * @param {Vireo.Position} a
 * @param {Vireo.Position} b
 */
const compare = (a, b) => a.line - b.line || a.column - b.column;

/** @param {Vireo.PlacedAnnotation} finding */
function visit(finding) {
  // So that '' comes back.
  vireo.keys("m'", { remap: false });
  vireo.buffer.cursor = finding.from;
  vireo.info(describe(finding));
}

/**
 * Goes so many places on, and round the end.
 * @param {number} steps negative for back
 */
function step(steps) {
  const all = layer.get(vireo.buffer);
  // Of several at one place, the first is the gravest.
  const findings = all.filter(({ from }, n) => n === 0 || compare(from, all[n - 1].from) !== 0);
  const { cursor } = vireo.buffer;
  const passed = findings.filter(({ from }) => compare(from, cursor) < (steps > 0 ? 1 : 0)).length;
  const finding = findings.at((passed + steps - (steps > 0 ? 1 : 0)) % findings.length);
  if (finding) {
    visit(finding);
  } else {
    vireo.info("No findings");
  }
}

async function list() {
  const findings = layer.get(vireo.buffer);
  if (findings.length === 0) {
    vireo.info("No findings");
    return;
  }
  const label = (/** @type {Vireo.PlacedAnnotation} */ each) =>
    `${each.from.line}:${each.from.column} ${describe(each)}`;
  const chosen = await vireo.pick(findings, { prompt: "lint", label });
  if (chosen) {
    visit(chosen);
  }
}

vireo.alias(
  "lint",
  ({ args }) => {
    if (args) {
      vireo.buffer.options.lintprg = args;
    }
    void lint(vireo.buffer, true);
  },
  { help: "Check this buffer now. A command given becomes its lintprg." },
);
vireo.alias("lintlist", list, { help: "Choose among the findings in this buffer." });
vireo.alias("lintclear", () => clear(vireo.buffer), { help: "Take the findings in this buffer away." });
vireo.map("n", "]d", ({ count }) => step(count || 1), { help: "Go to the next finding." });
vireo.map("n", "[d", ({ count }) => step(-(count || 1)), { help: "Go to the previous finding." });

// By a timer, so that the hooks which set lintprg have run, whatever their order.
vireo.on("BufReadPost,BufWritePost", "*", ({ buffer }) => setTimeout(() => buffer.isOpen && lint(buffer, false)));
vireo.on("BufReadPre,BufUnload", "*", ({ buffer }) => clear(buffer));

for (const [severity, colour] of [
  ["error", "red or light red"],
  ["warning", "brown or yellow"],
  ["note", "blue or light cyan"],
]) {
  vireo.face(`lint${severity}`, colour);
  vireo.face(`lint${severity}text`, "underlined");
}

// Those that were read before the plugin was loaded.
for (const buffer of vireo.buffers) {
  void lint(buffer, false);
}
