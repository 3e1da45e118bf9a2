#!/usr/bin/env node
// Prisma starts a generator by its provider's name, with no arguments.
const isGenerator = process.env.PRISMA_GENERATOR_INVOCATION && process.argv.length === 2;

await import(isGenerator ? "./dist/cli/generator/main.js" : "./dist/cli/main.js");
