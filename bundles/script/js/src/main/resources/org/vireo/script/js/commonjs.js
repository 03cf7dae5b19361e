/**
 * Runs a CommonJS module.
 * @param {Function} body its code, wrapped
 * @param {{ exports: unknown, filename: string }} module
 * @param {(name: string) => unknown} load
 * @param {(name: string) => string} find
 * @param {string} folder
 */
(function (body, module, load, find, folder) {
  const require = Object.assign((name) => load(name), { resolve: (name) => find(name) });
  body.call(module.exports, module.exports, require, module, module.filename, folder);
});
