const MOST_FILES = 20000;
const SKIPPED = /^(\..*|node_modules|target|__pycache__)$/s;
const LARGEST_PREVIEWED = 1 << 20;
const PREVIEW_LINES = 200;

/**
 * Goes level by level, so that the limit cuts off the deepest files.
 * @param {string} root
 */
function filesUnder(root) {
  const files = [];
  const folders = [""];
  for (let next = 0; next < folders.length && files.length < MOST_FILES; next++) {
    try {
      for (const { name, isFolder, isLink } of vireo.listFolder(`${root}/${folders[next]}`)) {
        if (!isFolder) {
          files.push(folders[next] + name);
        } else if (!isLink && !SKIPPED.test(name)) {
          folders.push(`${folders[next]}${name}/`);
        }
      }
    } catch (unreadable) {
      if (next === 0) {
        throw unreadable;
      }
    }
  }
  return files.slice(0, MOST_FILES);
}

/** @param {string} path */
function preview(path) {
  try {
    const size = vireo.fileInfo(path)?.size ?? 0;
    if (size > LARGEST_PREVIEWED) {
      return [`(${Math.round(size / (1 << 20))} MB)`];
    }
    // A pipe or a device has no size, and reading it might never end.
    const text = size === 0 ? "" : vireo.readFile(path);
    return text.includes("\0") ? ["(binary)"] : text.split("\n", PREVIEW_LINES);
  } catch (unreadable) {
    return [`(${unreadable instanceof Error ? unreadable.message : unreadable})`];
  }
}

vireo.alias(
  "pick",
  async ({ args }) => {
    const root = args || ".";
    const file = await vireo.pick(filesUnder(root), { prompt: "pick", preview: (each) => preview(`${root}/${each}`) });
    if (file !== null) {
      vireo.edit(`${root}/${file}`);
    }
  },
  { help: "Open a file by some letters of its path." },
);
