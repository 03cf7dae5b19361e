import js from "@eslint/js";

const GLOBALS = `vireo print console setTimeout setInterval clearTimeout clearInterval queueMicrotask structuredClone
  TextEncoder TextDecoder`.split(/\s+/);

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: Object.fromEntries(GLOBALS.map((name) => [name, "readonly"])) },
    rules: { curly: "error", eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
  },
];
