vireo.function("greeting", (name) => `hello ${name}`);
