import { Helper, type Adapter } from "casbin";
import type { RowContent } from "../../core/rules/types.ts";
import { prismaAdapter, recordOf, refuseWrite } from "./prisma-adapter.ts";

/** Loads rows into an enforcer as the app's other Casbin services would. */
export async function readOnlyAdapter(rows: readonly RowContent[]): Promise<Adapter> {
  return (await prismaAdapter(() => Promise.resolve(rows.map(recordOf)))) ?? plainAdapter(rows);
}

function plainAdapter(rows: readonly RowContent[]): Adapter {
  return {
    loadPolicy(model) {
      for (const { ptype, values } of rows)
        Helper.loadPolicyLine([ptype, ...values.filter(Boolean)].join(", "), model);
      return Promise.resolve();
    },
    savePolicy: refuseWrite,
    addPolicy: refuseWrite,
    removePolicy: refuseWrite,
    removeFilteredPolicy: refuseWrite,
  };
}
