/** @type {Map<string, Vireo.Registration>} */
const hooks = new Map();

/**
 * @param {Vireo.Buffer} buffer
 * @param {string[]} command
 */
async function format(buffer, command) {
  const argv = command.map((word) => word.replaceAll("%", () => buffer.file ?? ""));
  const { text, cursor } = buffer;
  const { status, stdout, stderr } = await vireo.run(argv, text);
  if (status !== 0) {
    throw new Error(stderr.trim().split("\n")[0] || `${argv[0]} ended with status ${status}`);
  }
  if (!stdout.trim() && text.trim()) {
    throw new Error(`${argv[0]} printed nothing`);
  }
  buffer.text = stdout;
  buffer.cursor = cursor;
}

vireo.alias(
  "formatter",
  ({ args }) => {
    const [patterns, ...command] = args.split(/\s+/);
    if (!patterns) {
      throw new Error("Usage: formatter PATTERNS PROGRAM [ARGUMENT...]");
    }
    hooks.get(patterns)?.dispose();
    if (command.length > 0) {
      const hook = vireo.on("BufWritePre", patterns, ({ buffer }) =>
        format(buffer, command).catch((error) => console.error(`Not formatted: ${error.message}`)),
      );
      hooks.set(patterns, hook);
    }
  },
  { help: "Pass some files through a program before each write." },
);
