/** @type {number | undefined} */
let pause;

/** @type {Map<string, string>} why each file was last not written, so that it is said once */
const refusals = new Map();

/** @param {Vireo.Buffer} buffer */
function save(buffer) {
  const { file, options } = buffer;
  if (file === null || !buffer.modified || !options.autosave || options.readonly || !options.write) {
    return;
  }
  try {
    // This refuses a file that another program has changed.
    buffer.write();
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    if (refusals.get(file) !== reason) {
      refusals.set(file, reason);
      vireo.warn(`Not saved: ${reason.replace(/ \(add ! .*|: it has changed.*/s, "")}`);
    }
  }
}

function saveAll() {
  // A hook on one write may close another buffer.
  vireo.buffers.forEach((buffer) => buffer.isOpen && save(buffer));
}

vireo.on("TextChanged,TextChangedI", "*", () => {
  clearTimeout(pause);
  pause = setTimeout(saveAll, Number(vireo.options.autosavetime));
});

// Not at once: :quit! and :edit! leave a buffer too, and by the time that they end they have dropped its changes.
vireo.on("BufLeave,WinLeave,FocusLost", "*", () => setTimeout(saveAll));

vireo.on("BufWritePost", "*", ({ buffer }) => refusals.delete(buffer.file ?? ""));
