// Run in this folder: vireo -es -S test.js
// The plugin is loaded from here, with only the permissions that it declares. Nothing is installed.

/** The text before, the keys that are typed, and the text after. */
const CASES = [
  ["red\ngreen\n", ":shout<CR>", "RED\ngreen\n"],
  ["red\ngreen\n", ":%shout<CR>", "RED\nGREEN\n"],
];

let failures = CASES.length;
try {
  vireo.ex("plugin load .");
  for (const [before, keys, after] of CASES) {
    vireo.buffer.text = before;
    vireo.buffer.cursor = { line: 1 };
    vireo.keys(keys);
    if (vireo.buffer.text === after) {
      failures--;
    } else {
      print(`${keys} gave ${JSON.stringify(vireo.buffer.text)}, not ${JSON.stringify(after)}`);
    }
  }
} catch (error) {
  print(String(error));
}
print(`${CASES.length - failures} of ${CASES.length} passed`);
vireo.ex(failures > 0 ? "cquit" : "qall!");
