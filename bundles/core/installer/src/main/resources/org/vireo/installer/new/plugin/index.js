// Vireo runs this file at the first use of anything that package.json lists under "vireo".

vireo.alias(
  "shout",
  ({ range: { from, to } }) => {
    const loud = vireo.buffer.lines(from, to).map((line) => line.toUpperCase());
    vireo.buffer.setLines(from, to, loud);
  },
  { help: "Put lines in capitals." },
);
