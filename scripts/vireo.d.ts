// The globals of a Vireo script or plugin. Lines and columns count from 1. A range of lines includes both ends; a span
// of positions leaves out its `to`.

declare namespace Vireo {
  interface Position {
    readonly line: number;
    /** An index into the line's string, plus 1. */
    readonly column: number;
  }

  /**
   * A position to give. The column is 1 if it is left out. One past its line stands for the line's end, and a line
   * past the last for the end of the text.
   */
  interface Place {
    readonly line: number;
    readonly column?: number;
  }

  interface Range {
    readonly from: number;
    readonly to: number;
  }

  type Shape = "characters" | "lines" | "block";

  /** As in visual mode, both ends are included. */
  interface Selection {
    readonly shape: Shape;
    /** The end that comes first in the buffer. */
    readonly from: Position;
    readonly to: Position;
  }

  /** Options by long or short name. One that does not exist is undefined, and cannot be assigned. */
  interface Options {
    [name: string]: boolean | number | string | undefined;
  }

  interface Registration {
    dispose(): void;
  }

  // Buffers and windows

  interface Anchor extends Registration {
    /** Null while its text is deleted. */
    readonly position: Position | null;
  }

  /** Text that is inserted at either end joins it. */
  interface SpanAnchor extends Anchor {
    readonly from: Position | null;
    readonly to: Position | null;
    /** Puts it elsewhere, even if its text was deleted. */
    moveTo(from: Place, to: Place): void;
  }

  /** `text` has taken the place of a span, whose ends are in the text as it was. */
  interface Change {
    readonly from: Position;
    readonly to: Position;
    readonly text: string;
  }

  interface Buffer {
    readonly name: string;
    /** The file's absolute path. */
    readonly file: string | null;
    /** Such as "c" or "python"; null if it is not known. */
    readonly language: string | null;
    modified: boolean;
    /** Grows with each change, undo included. */
    readonly version: number;
    /** False once it has been closed. */
    readonly isOpen: boolean;
    /** Assigning is like :setlocal. */
    readonly options: Options;
    /** 0 if the buffer is empty; line(1) is then "". */
    readonly lineCount: number;
    /** Every line, each with its newline. */
    text: string;
    get cursor(): Position;
    /** A position beyond the text stands for the nearest one in it. */
    set cursor(position: Place);
    line(n: number): string;
    lines(from?: number, to?: number): string[];
    /** With to = from - 1, it inserts before line from. */
    setLines(from: number, to: number, lines: readonly string[]): void;
    slice(from: Place, to: Place): string;
    replace(from: Place, to: Place, text: string): void;
    anchor(from: Place, options: { to: Place }): SpanAnchor;
    /** Text that is inserted just there goes before it, unless its gravity is left. */
    anchor(position: Place, options?: { gravity?: "left" | "right" }): Anchor;
    /**
     * Calls a function just after each change. That may read, set a layer or start a timer, but what alters this buffer
     * or runs a command is refused: leave that to a timer, or to the events TextChanged and TextChangedI.
     */
    onChange(listener: (change: Change) => unknown): Registration;
    /** Writes it to its own file, as :write does. */
    write(): void;
  }

  interface Window {
    readonly id: number;
    readonly buffer: Buffer;
    get cursor(): Position;
    set cursor(position: Place);
    /** The first and the last line on view. */
    readonly top: number;
    readonly bottom: number;
    readonly width: number;
    readonly height: number;
    /** False once it has been closed. */
    readonly isOpen: boolean;
    /** Assigning is like :setlocal. */
    readonly options: Options;
    focus(): void;
    /** Like :close. */
    close(): void;
  }

  interface ScratchOptions {
    /** Where its new window goes. Without this, it is shown in the current one. */
    split?: "left" | "right" | "above" | "below";
    /** That window's columns or rows. */
    size?: number;
    /** What :write does in it. */
    onWrite?: (buffer: Buffer) => unknown;
  }

  // What is shown

  interface Caption {
    readonly text: string;
    /** Any face that :color can name. */
    readonly face?: string;
  }

  interface Annotation {
    readonly from: Place;
    /** Without it, a face covers one character. */
    readonly to?: Place;
    readonly face?: string;
    /** One or two columns in the gutter. */
    readonly sign?: Caption;
    /** Follows the end of the line. */
    readonly after?: Caption;
    /** Stands just before `from`. */
    readonly inline?: Caption;
    /** Rows under the line. */
    readonly below?: readonly (string | Caption)[];
  }

  interface PlacedAnnotation extends Annotation {
    readonly from: Position;
    readonly to: Position;
    readonly below?: readonly Caption[];
  }

  interface Layer extends Registration {
    /** Replaces all that it has in a buffer. */
    set(buffer: Buffer, annotations: readonly Annotation[]): void;
    /** All that it has in a buffer, in order, each where it is now. */
    get(buffer: Buffer): PlacedAnnotation[];
    clear(buffer: Buffer): void;
  }

  interface Popup extends Registration {
    update(lines: readonly string[]): void;
  }

  /** A function is asked again for each query, and its items are shown as they are. */
  type PickSource<T> =
    | Iterable<T>
    | AsyncIterable<T>
    | ((query: string) => Iterable<T> | AsyncIterable<T> | Promise<Iterable<T>>);

  interface PickOptions<T> {
    prompt?: string;
    /** Without it, an item is shown as `print` would show it. */
    label?: (item: T) => string;
    /** What to show beside the list, for the item that is marked. */
    preview?: (item: T) => string | readonly string[];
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

  /** A part of a view's row. One with `from` stands for the source from that position, and can be edited. */
  interface Piece extends Caption {
    readonly from?: Place;
  }

  interface ModeOptions {
    /** The file endings that open in this mode, such as ".log". */
    endings?: string[];
    help?: string;
  }

  interface Mode extends Registration {
    /** Has its windows ask again, although the text is the same. */
    invalidate(): void;
  }

  // Commands and keys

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

  /** What was typed before some keys. */
  interface Prefix {
    /** 0 if there was none. */
    readonly count: number;
    /** `"` if none was named. */
    readonly register: string;
  }

  interface MapOptions {
    /** The string that the function returns is typed, unmapped. It may hold names such as <Left>. */
    expr?: boolean;
    /** The only buffer that it applies in; true for the current one. */
    buffer?: Buffer | boolean;
    /** Whether . runs it again. */
    repeat?: boolean;
    help?: string;
  }

  /** Of whole lines, `to` is the start of the next. Of a block, it is just after the last corner. */
  interface OperatorUse extends Prefix {
    readonly from: Position;
    readonly to: Position;
    readonly shape: Shape;
    /** Whether . is running it. readKey then gives the keys that it gave the first time. */
    readonly repeated: boolean;
  }

  interface OperatorOptions {
    /** False for a command that takes none, as ds does: its span is then empty, at the cursor. */
    motion?: boolean;
    help?: string;
  }

  interface Extent {
    readonly from: Place;
    readonly to: Place;
    readonly shape?: Shape;
  }

  interface OptionDefinition {
    /** Gives the option its type too. A number is whole. */
    default: boolean | number | string;
    scope?: "global" | "buffer" | "window";
    help?: string;
  }

  interface CompletionRequest {
    readonly buffer: Buffer;
    readonly position: Position;
    /** The start of a word, which ends at the position. */
    readonly prefix: string;
  }

  type Completion = string | { readonly text: string; readonly detail?: string };

  interface Clip {
    readonly text: string;
    readonly shape: Shape;
  }

  // Programs and files

  interface RunResult {
    readonly status: number;
    readonly stdout: string;
    readonly stderr: string;
  }

  interface SpawnOptions {
    cwd?: string;
    /** Variables to add to the editor's. */
    env?: Readonly<Record<string, string>>;
    /** Each line of standard output, without its newline. */
    onLine?: (line: string) => unknown;
    /** Standard output, in pieces as it comes. */
    onData?: (text: string) => unknown;
    /** Standard error, likewise. */
    onError?: (text: string) => unknown;
  }

  /** After kill() or dispose(), none of its callbacks runs. */
  interface Job extends Registration {
    write(text: string): void;
    /** Closes its input. */
    end(): void;
    kill(): void;
    /** Its status, once all its output has been given. */
    readonly exited: Promise<number>;
  }

  interface FolderEntry {
    readonly name: string;
    readonly isFolder: boolean;
    readonly isLink: boolean;
  }

  interface FileInfo extends FolderEntry {
    readonly size: number;
    /** When it was last written, as Date.now() counts. */
    readonly time: number;
  }

  /**
   * If the function of an alias, hook, map, operator or expression returns a promise, the editor waits for it. It waits
   * for no other callback, nor for a hook whose event comes with typing, such as TextChanged.
   */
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
    readonly window: Window;
    /** Those of the current tab page. */
    readonly windows: Window[];
    readonly mode: "normal" | "insert" | "visual" | "operator" | "prompt";
    get selection(): Selection | null;
    /** The cursor goes to `to`. Null ends visual mode. */
    set selection(selection: { from: Place; to: Place; shape?: Shape } | null);
    /** Null if it is empty. */
    register(name: string): Clip | null;
    setRegister(name: string, text: string, shape?: Shape): void;

    alias(name: string, action: (call: AliasCall) => unknown, options?: AliasOptions): Registration;
    /** Events and patterns are comma lists, as for :autocmd. */
    on(events: string, patterns: string, action: (event: Event) => unknown): Registration;
    function(name: string, body: (argument: string) => unknown): Registration;
    /** The mode is a comma list of n, v, o, i and c. */
    map(mode: string, keys: string, action: (prefix: Prefix) => unknown, options?: MapOptions): Registration;
    /** It takes any motion, object or selection, works on lines when its last key is doubled, and . repeats it. */
    operator(keys: string, action: (use: OperatorUse) => unknown, options?: OperatorOptions): Registration;
    textObject(
      keys: string,
      find: (at: { position: Position; count: number; buffer: Buffer }) => Extent | null | undefined,
      options?: { help?: string },
    ): Registration;
    option(name: string, definition: OptionDefinition): Registration;
    /** Adds to what ^N and ^P offer. */
    completion(
      name: string,
      source: (request: CompletionRequest) => readonly Completion[] | Promise<readonly Completion[]>,
    ): Registration;

    displayMode(
      name: string,
      style: (line: string, where: { number: number; buffer: Buffer }) => Span[] | undefined,
      options?: ModeOptions,
    ): Mode;
    /** A display mode of the whole text. Each row is a list of pieces. */
    view(
      name: string,
      rows: (buffer: Buffer, page: { width: number }) => readonly (readonly Piece[])[],
      options?: ModeOptions,
    ): Mode;
    layer(name: string): Layer;
    /** Shown at the right of the status line, or where statusline has %{name}. It is asked at every frame. */
    status(name: string, text: (window: Window) => string | null | undefined): Registration;
    /** Gives a face a look, written as for :color. What the user sets outranks it. */
    face(name: string, look: string): void;
    /** A buffer with no file, which never bars :quit. One that this script has made with the name is used again. */
    scratch(name: string, lines: readonly string[], options?: ScratchOptions): Buffer;
    popup(lines: readonly string[], options?: { at?: "cursor" | "center"; title?: string }): Popup;
    /** The picker opens when the calling code returns or awaits. Gives null if the user backs out. */
    pick<T>(items: PickSource<T>, options?: PickOptions<T>): Promise<T | null>;
    /** A remark on the message line, which batch runs leave out. */
    info(text: string): void;
    /** The same, for one that calls for care. */
    warn(text: string): void;
    /** Waits for a key, showing a prompt and some rows above it. Gives "a", " ", "<CR>", or pasted text. */
    readKey(prompt?: string, rows?: readonly string[]): string;
    /** Asks for a line. Gives null if the user cancels. */
    prompt(prompt: string, initial?: string): string | null;

    /** Starts a program, with no shell. The promise is rejected only if it cannot be started. */
    run(argv: readonly string[], input?: string): Promise<RunResult>;
    /** Starts a program that runs beside the editor, with no shell. Throws if it cannot be started. */
    spawn(argv: readonly string[], options?: SpawnOptions): Job;

    /** The working directory. */
    readonly directory: string;
    /** The user's own, such as ~/.config/vireo. */
    readonly configFolder: string;
    /** The folder of the running plugin or script. A plugin needs no permission to read there. */
    readonly pluginFolder: string;
    /** Like :edit, but nothing in the name is expanded. */
    edit(path: string): void;
    readFile(path: string): string;
    /** The file appears whole or not at all. */
    writeFile(path: string, text: string): void;
    listFolder(path: string): FolderEntry[];
    /** Null if there is no such file. */
    fileInfo(path: string): FileInfo | null;
    /** Makes those that lead to it too. */
    makeFolder(path: string): void;
    /** Refuses to replace a file. */
    renameFile(from: string, to: string): void;
    /** Removes a file, a link or an empty folder. */
    removeFile(path: string): void;
  }

  /** What package.json has under "vireo". The first use of anything that it names loads the plugin. */
  interface Manifest {
    /** The versions of the API that it works with, such as "^1.1". */
    api?: string;
    /** Names, or each name with its help. */
    commands?: string[] | Record<string, string>;
    functions?: string[] | Record<string, string>;
    operators?: string[] | Record<string, string>;
    textObjects?: string[] | Record<string, string>;
    /** The keys that it maps, by mode, as for vireo.map. */
    keys?: Record<string, string[]>;
    /** Patterns, by event, as for vireo.on. */
    events?: Record<string, string>;
    /** File endings, by display mode or view. */
    modes?: Record<string, string[]>;
    /** These exist from the start, so a start-up file can set them. That does not load the plugin. */
    options?: Record<string, OptionDefinition>;
    /** Whether to load it just after the first screen. */
    start?: boolean;
    permissions?: ("programs" | "files")[];
  }
}

declare const vireo: Vireo.Api;

/** Shows values on the message line, or in batch on standard output. Arrays and plain objects are shown as JSON. */
declare function print(...values: unknown[]): void;

/** warn, error and a failed assert show an error message; the others print. */
declare const console: Record<
  "log" | "info" | "debug" | "warn" | "error" | "trace" | "dir" | "dirxml" | "group" | "groupCollapsed",
  typeof print
> & {
  assert(condition?: unknown, ...values: unknown[]): void;
  table(rows: unknown, columns?: readonly string[]): void;
  time(label?: string): void;
  timeLog(label?: string, ...values: unknown[]): void;
  timeEnd(label?: string): void;
  count(label?: string): void;
  countReset(label?: string): void;
  groupEnd(): void;
  clear(): void;
};

declare function setTimeout<A extends unknown[]>(run: (...args: A) => unknown, millis?: number, ...args: A): number;
declare function setInterval<A extends unknown[]>(run: (...args: A) => unknown, millis?: number, ...args: A): number;
declare function clearTimeout(timer?: number | null): void;
declare function clearInterval(timer?: number | null): void;
declare function queueMicrotask(run: () => unknown): void;
declare function structuredClone<T>(value: T): T;

declare class TextEncoder {
  readonly encoding: "utf-8";
  encode(text?: string): Uint8Array;
  encodeInto(text: string, into: Uint8Array): { read: number; written: number };
}

declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  decode(bytes?: ArrayBuffer | ArrayBufferView, options?: { stream?: boolean }): string;
}
