import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { figureOf, inTurns, timed, type Result } from "../measure.ts";

/** A catalog in which each resource has a guard, a filter and a hook. */
function sourceWith(count: number): string {
  const names = Array.from({ length: count }, (_, at) => `things${at}`);
  const each = (write: (name: string) => string): string => names.map(write).join("\n");
  return `import { initTRPC } from "@trpc/server";
import { defineCatalog } from "grantline";
import { useCan } from "grantline/react";
import { createGrantline } from "grantline/server";
import { createGuards } from "grantline/trpc";
import { z } from "zod";
${each((name) => `const ${name} = z.object({ id: z.string(), ownerId: z.string(), ${name}Title: z.string(), size: z.int() });`)}
const catalog = defineCatalog({ subject: z.object({ id: z.string() }), resources: {
${each((name) => `${name}: { record: ${name}, collection: ["list"], actions: ["create", "show", "edit", "delete"], hideable: ["size"] },`)}
} });
declare module "grantline" { interface Register { catalog: typeof catalog } }
const db = { $transaction: 0, $queryRawUnsafe: async () => [] };
const grantline = createGrantline({ catalog, model: "", db, users: { find: async (ids) => ids.map((id) => ({ id })) } });
const { guard } = createGuards(grantline, () => null);
const { procedure } = initTRPC.create();
${each((name) => `procedure.use(guard("edit", "${name}", { load: () => ${name}.parse(0) })).query(({ ctx }) => [ctx.access.where("show", "${name}"), useCan("edit", "${name}", ctx.record)]);`)}
`;
}

export async function types(): Promise<Result> {
  const folder = "packages/bench/.cache/types";
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({
      extends: "../../../../tsconfig.base.json",
      files: ["app.ts"],
      compilerOptions: { incremental: false },
    }),
  );
  const checking = (count: number) => () => {
    writeFileSync(`${folder}/app.ts`, sourceWith(count));
    return timed(() => execFileSync("tsc", ["-p", folder], { stdio: ["ignore", 2, 2] }));
  };
  const { large, small } = await inTurns({ large: checking(200), small: checking(2) }, 3);
  rmSync(folder, { recursive: true });
  return { ours: figureOf(large), peer: figureOf(small), unit: "ms" };
}
