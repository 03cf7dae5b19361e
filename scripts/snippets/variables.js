// The variables that VS Code gives to snippets.

const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** @type {[languages: string, line: string, start?: string, end?: string][]} where they are not as in C */
const COMMENTS = [
  ["awk dockerfile ini make perl ruby sh toml yaml", "#"],
  ["python", "#", '"""', '"""'],
  ["lua", "--", "--[[", "]]"],
  ["sql", "--", "/*", "*/"],
  ["html markdown xml", "", "<!--", "-->"],
  ["css", "", "/*", "*/"],
  ["tex", "%"],
  ["ex", '"'],
];

/** @param {number} number */
const twoDigits = (number) => String(number).padStart(2, "0");

/**
 * @param {number} length
 * @param {number} base
 */
const random = (length, base) => Array.from({ length }, () => Math.floor(Math.random() * base).toString(base)).join("");

/** @param {string} path */
const lastName = (path) => path.slice(path.lastIndexOf("/") + 1);

/**
 * @param {Vireo.Buffer} buffer
 * @param {string} prefix what was typed to call the snippet up
 * @returns {(name: string) => string | undefined}
 */
export function variablesOf(buffer, prefix) {
  const now = new Date();
  const file = buffer.file ?? "";
  const { line } = buffer.cursor;
  const { directory } = vireo;
  const comments = COMMENTS.find(([names]) => names.split(" ").includes(buffer.language ?? "")) ?? [
    "",
    "//",
    "/*",
    "*/",
  ];
  const east = -now.getTimezoneOffset();
  /** @type {Record<string, () => unknown>} */
  const variables = {
    TM_SELECTED_TEXT: () => "",
    TM_CURRENT_LINE: () => buffer.line(line),
    TM_CURRENT_WORD: () => prefix,
    TM_LINE_INDEX: () => line - 1,
    TM_LINE_NUMBER: () => line,
    TM_FILENAME: () => lastName(file),
    TM_FILENAME_BASE: () => lastName(file).replace(/(?<=.)\.[^.]*$/, ""),
    TM_DIRECTORY: () => file.slice(0, Math.max(1, file.lastIndexOf("/"))),
    TM_FILEPATH: () => file,
    RELATIVE_FILEPATH: () => (file.startsWith(`${directory}/`) ? file.slice(directory.length + 1) : file),
    WORKSPACE_NAME: () => lastName(directory),
    WORKSPACE_FOLDER: () => directory,
    CLIPBOARD: () => vireo.register('"')?.text,
    CURSOR_INDEX: () => 0,
    CURSOR_NUMBER: () => 1,
    CURRENT_YEAR: () => now.getFullYear(),
    CURRENT_YEAR_SHORT: () => twoDigits(now.getFullYear() % 100),
    CURRENT_MONTH: () => twoDigits(now.getMonth() + 1),
    CURRENT_MONTH_NAME: () => MONTHS[now.getMonth()],
    CURRENT_MONTH_NAME_SHORT: () => MONTHS[now.getMonth()].slice(0, 3),
    CURRENT_DATE: () => twoDigits(now.getDate()),
    CURRENT_DAY_NAME: () => DAYS[now.getDay()],
    CURRENT_DAY_NAME_SHORT: () => DAYS[now.getDay()].slice(0, 3),
    CURRENT_HOUR: () => twoDigits(now.getHours()),
    CURRENT_MINUTE: () => twoDigits(now.getMinutes()),
    CURRENT_SECOND: () => twoDigits(now.getSeconds()),
    CURRENT_SECONDS_UNIX: () => Math.floor(now.getTime() / 1000),
    CURRENT_TIMEZONE_OFFSET: () =>
      `${east < 0 ? "-" : "+"}${twoDigits(Math.floor(Math.abs(east) / 60))}:${twoDigits(Math.abs(east) % 60)}`,
    RANDOM: () => random(6, 10),
    RANDOM_HEX: () => random(6, 16),
    UUID: () =>
      `${random(8, 16)}-${random(4, 16)}-4${random(3, 16)}-${"89ab"[Number(random(1, 4))]}${random(3, 16)}-${random(12, 16)}`,
    LINE_COMMENT: () => comments[1],
    BLOCK_COMMENT_START: () => comments[2],
    BLOCK_COMMENT_END: () => comments[3],
  };
  return (name) => (Object.hasOwn(variables, name) ? String(variables[name]() ?? "") : undefined);
}
