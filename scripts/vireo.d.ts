// The globals of a Vireo script. Lines and columns count from 1, and ranges include both ends.

declare namespace Vireo {
  interface Position {
    readonly line: number;
    /** An index into the line's string, plus 1. */
    readonly column: number;
  }

  interface Range {
    readonly from: number;
    readonly to: number;
  }

  interface Selection {
    readonly shape: "characters" | "lines" | "block";
    /** The end that comes first in the buffer. */
    readonly from: Position;
    readonly to: Position;
  }

  /** Options by long or short name. One that does not exist is undefined, and cannot be assigned. */
  interface Options {
    [name: string]: boolean | number | string | undefined;
  }

  interface Buffer {
    readonly name: string;
    /** The file's absolute path. */
    readonly file: string | null;
    modified: boolean;
    /** Assigning is like :setlocal. */
    readonly options: Options;
    /** 0 if the buffer is empty; line(1) is then "". */
    readonly lineCount: number;
    /** Every line, each with its newline. */
    text: string;
    get cursor(): Position;
    /** A position beyond the text stands for the nearest one in it. */
    set cursor(position: { line: number; column?: number });
    line(n: number): string;
    lines(from?: number, to?: number): string[];
    /** With to = from - 1, it inserts before line from. */
    setLines(from: number, to: number, lines: readonly string[]): void;
  }

  interface AliasCall {
    /** All that follows the name, up to a |. */
    readonly args: string;
    readonly bang: boolean;
    readonly range: Range;
  }

  interface AliasOptions {
    /** The range when no address is given: the cursor's line, unless this says all. */
    range?: "line" | "all";
    help?: string;
    /** What Tab offers for a partly typed word. */
    complete?: (word: string) => string[];
  }

  interface Event {
    readonly name: string;
    /** What the pattern matched: for most events, a file's name. */
    readonly file: string;
    readonly buffer: Buffer;
  }

  /** The part of a line that line.slice(from, to) gives, and how to show it. */
  interface Span {
    from?: number;
    to?: number;
    /** Any face that :color can name. */
    face?: string;
    /** Shown in place of that part. "" hides it. */
    text?: string;
  }

  interface ModeOptions {
    /** The file endings that open in this mode, such as ".log". */
    endings?: string[];
    help?: string;
  }

  interface RunResult {
    readonly status: number;
    readonly stdout: string;
    readonly stderr: string;
  }

  interface FolderEntry {
    readonly name: string;
    readonly isFolder: boolean;
    readonly isLink: boolean;
  }

  interface Registration {
    dispose(): void;
  }

  /** If a callback returns a promise, the editor waits for it. */
  interface Api {
    /** Runs ex commands, and returns the lines that they print. */
    ex(commands: string): string;
    /** The value of an ex expression. */
    eval(expression: string): string;
    /** Types vi keys, written with names such as <Esc>. Maps apply, unless remap is false. */
    keys(keys: string, options?: { remap?: boolean }): void;
    /** Assigning is like :set. */
    readonly options: Options;
    readonly buffer: Buffer;
    readonly buffers: Buffer[];
    readonly selection: Selection | null;

    alias(name: string, action: (call: AliasCall) => unknown, options?: AliasOptions): Registration;
    /** Events and patterns are comma lists, as for :autocmd. */
    on(events: string, patterns: string, action: (event: Event) => unknown): Registration;
    function(name: string, body: (argument: string) => unknown): Registration;
    /** The mode is a comma list of n, v, o, i and c. */
    map(mode: string, keys: string, action: () => unknown): Registration;
    displayMode(name: string, style: (line: string) => Span[] | undefined, options?: ModeOptions): Registration;

    /** Starts a program, with no shell. The promise is rejected only if it cannot be started. */
    run(argv: readonly string[], input?: string): Promise<RunResult>;
    /** Waits for a key, showing a prompt and some rows above it. Gives "a", " ", "<CR>", or pasted text. */
    readKey(prompt?: string, rows?: readonly string[]): string;
    /** Asks for a line. Gives null if the user cancels. */
    prompt(prompt: string, initial?: string): string | null;
    /** Like :edit, but nothing in the name is expanded. */
    edit(path: string): void;
    readFile(path: string): string;
    listFolder(path: string): FolderEntry[];
  }
}

declare const vireo: Vireo.Api;

/** Shows values on the message line, or in batch on standard output. Arrays and plain objects are shown as JSON. */
declare function print(...values: unknown[]): void;

/** warn and error show an error message; the others are print. */
declare const console: Record<"log" | "info" | "debug" | "warn" | "error", typeof print>;
