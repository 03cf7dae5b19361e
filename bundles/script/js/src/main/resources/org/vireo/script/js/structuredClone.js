/**
 * @param {unknown} original
 * @param {{ transfer?: ArrayBuffer[] }} [options]
 */
(function (original, options) {
  const ERRORS = { EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };
  const copies = new Map();

  const refuse = (what) => {
    throw Object.assign(new Error(`structuredClone: ${what} cannot be cloned`), { name: "DataCloneError" });
  };

  /** A copy that lacks whatever could lead back to the value. */
  const shellOf = (value) => {
    const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (ArrayBuffer.isView(value)) {
      return new globalThis[kind](clone(value.buffer), value.byteOffset, value.length ?? value.byteLength);
    }
    switch (kind) {
      case "Array":
        return new Array(value.length);
      case "ArrayBuffer":
        return value.slice(0);
      case "BigInt":
      case "Boolean":
      case "Number":
      case "String":
        return Object(value.valueOf());
      case "Date":
        return new Date(value.getTime());
      case "Error":
        return new (Object.hasOwn(ERRORS, value.name) ? ERRORS[value.name] : Error)(value.message);
      case "Map":
        return new Map();
      case "Set":
        return new Set();
      case "RegExp":
        return new RegExp(value.source, value.flags);
      case "Promise":
      case "Symbol":
      case "WeakMap":
      case "WeakRef":
      case "WeakSet":
        return refuse(`a ${kind}`);
      default:
        return {};
    }
  };

  /** Not by assignment, to which __proto__ is special. */
  const define = (copy, key, value, enumerable) =>
    Object.defineProperty(copy, key, { value: clone(value), enumerable, writable: true, configurable: true });

  const clone = (value) => {
    if (typeof value === "function" || typeof value === "symbol") {
      refuse(`a ${typeof value}`);
    }
    if (typeof value !== "object" || value === null) {
      return value;
    }
    if (copies.has(value)) {
      return copies.get(value);
    }
    const copy = shellOf(value);
    copies.set(value, copy);
    if (copy instanceof Map) {
      value.forEach((item, key) => copy.set(clone(key), clone(item)));
    } else if (copy instanceof Set) {
      value.forEach((item) => copy.add(clone(item)));
    } else if (copy instanceof Error) {
      ["stack", "cause"].filter((key) => key in value).forEach((key) => define(copy, key, value[key], false));
    } else if (Array.isArray(copy) || copy.constructor === Object) {
      Object.keys(value).forEach((key) => define(copy, key, value[key], true));
    }
    return copy;
  };

  const copy = clone(original);
  options?.transfer?.forEach((buffer) => buffer.transfer());
  return copy;
});
