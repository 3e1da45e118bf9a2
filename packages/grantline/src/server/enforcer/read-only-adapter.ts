import { Helper, type Adapter } from "casbin";
import type { RowContent } from "../../core/rules/types.ts";

function refuse(): never {
  throw new Error("This enforcer is read-only. Change the policy with grantline.change().");
}

/**
 * Loads rows into an enforcer through casbin-prisma-adapter, as the app's other Casbin services would.
 * That package is an optional peer, because it would make npm install Prisma's CLI and React.
 */
export async function readOnlyAdapter(rows: readonly RowContent[]): Promise<Adapter> {
  let stock;
  try {
    stock = await import(/* turbopackOptional: true */ "casbin-prisma-adapter");
  } catch {
    return plainAdapter(rows);
  }
  const found = rows.map(({ ptype, values }) => ({
    ptype,
    ...Object.fromEntries(values.map((value, index) => [`v${index}`, value])),
  }));
  const casbinRule = { findMany: () => Promise.resolve(found), create: refuse, deleteMany: refuse };
  const client = { casbinRule, $connect() {}, $disconnect() {}, $executeRaw: refuse };
  return new stock.PrismaAdapter(client);
}

function plainAdapter(rows: readonly RowContent[]): Adapter {
  return {
    loadPolicy(model) {
      for (const { ptype, values } of rows)
        Helper.loadPolicyLine([ptype, ...values.filter(Boolean)].join(", "), model);
      return Promise.resolve();
    },
    savePolicy: refuse,
    addPolicy: refuse,
    removePolicy: refuse,
    removeFilteredPolicy: refuse,
  };
}
