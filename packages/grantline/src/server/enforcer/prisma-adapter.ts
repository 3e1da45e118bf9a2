// casbin-prisma-adapter is an optional peer, because it would make npm install Prisma's CLI and React.
import { Model, type Adapter } from "casbin";
import type { RowContent } from "../../core/rules/types.ts";

const PACKAGE = "casbin-prisma-adapter";

type Loaded = { PrismaAdapter: new (client: object) => Adapter };

/** A row as Prisma gives it. */
export type RuleRecord = { ptype: string } & Partial<Record<`v${number}`, string | null>>;

export function recordOf({ ptype, values }: Pick<RowContent, "ptype" | "values">): RuleRecord {
  return { ptype, ...Object.fromEntries(values.map((value, index) => [`v${index}`, value])) };
}

export function refuseWrite(): never {
  throw new Error(
    "This enforcer is read-only. Change the policy with grantline.change(), or use writableEnforcer().",
  );
}

let loading: Promise<Loaded | undefined> | undefined;

async function load(): Promise<Loaded | undefined> {
  try {
    // webpack warns of a missing package even here, so it leaves this import to Node.
    return await import(
      /* webpackIgnore: true */ /* turbopackIgnore: false */ /* turbopackOptional: true */ "casbin-prisma-adapter"
    );
  } catch {
    return loadBesideSource();
  }
}

/** In a monorepo, a bundle may be out of the package's reach, though our source is not. */
function loadBesideSource(): Loaded | undefined {
  try {
    return process.getBuiltinModule("node:module").createRequire(import.meta.url)(
      PACKAGE,
    ) as Loaded;
  } catch {
    return undefined;
  }
}

/**
 * The stock adapter, on a client that can only read. Nothing if it is not installed, or does not
 * take this client: before 1.9, it asks whether that is an instance of `PrismaClient`.
 */
export async function prismaAdapter(
  findMany: () => Promise<RuleRecord[]>,
  inheritedClient: object = {},
): Promise<Adapter | undefined> {
  const loaded = await (loading ??= load());
  if (!loaded) return undefined;
  const adapterOn = (findMany: () => Promise<RuleRecord[]>): Adapter => {
    const casbinRule = { findMany, create: refuseWrite, deleteMany: refuseWrite };
    const own = { casbinRule, $connect() {}, $disconnect() {}, $executeRaw: refuseWrite };
    return new loaded.PrismaAdapter(Object.setPrototypeOf(own, inheritedClient) as object);
  };
  try {
    await adapterOn(() => Promise.resolve([])).loadPolicy(new Model());
  } catch {
    return undefined;
  }
  return adapterOn(findMany);
}
