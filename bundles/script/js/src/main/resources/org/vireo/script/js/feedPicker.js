/**
 * Hands items to the picker, in lots.
 * @param {Vireo.PickSource<unknown>} source
 * @param {string} query
 * @param {((item: unknown) => string) | undefined} label
 * @param {(items: unknown[], labels: unknown[]) => boolean} give says whether more are wanted
 */
(async function (source, query, label, give) {
  const LARGEST_LOT = 1000;
  const items = await (typeof source === "function" ? source(query) : source);
  let lot = [];
  let wanted = true;

  const flush = () => {
    const ready = lot;
    lot = [];
    wanted = give(ready, label ? ready.map((item) => label(item)) : ready);
  };

  if (!items?.[Symbol.asyncIterator]) {
    lot = [...(items ?? [])];
    flush();
    return;
  }
  let timer;
  try {
    for await (const item of items) {
      if (lot.push(item) === 1) {
        timer = setTimeout(flush);
      } else if (lot.length === LARGEST_LOT) {
        // A source that never waits would keep keys from being read.
        await new Promise((resolve) => setTimeout(resolve));
      }
      if (!wanted) {
        return;
      }
    }
  } finally {
    clearTimeout(timer);
    flush();
  }
});
