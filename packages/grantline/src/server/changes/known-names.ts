import {
  ANY,
  granteeKey,
  isRoleKey,
  isUserKey,
  unescapeName,
  userIdIn,
} from "../../core/catalog/keys.ts";
import { declaredRoles } from "../../core/catalog/role-sources.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { badRequest } from "../../core/errors.ts";
import { granteesIn } from "../../core/rules/columns.ts";
import { roleName } from "../../core/rules/describe.ts";
import type { Row } from "../../core/rules/types.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Queryable } from "../../data/sql/database.ts";
import type { Draft } from "../drafts/draft.ts";
import type { Runtime } from "../runtime.ts";

const USERS_PER_QUERY = 1_000;

/** Those of the ids that belong to active users. */
export async function existingUsers(
  runtime: Runtime,
  ids: readonly string[],
  db: Queryable,
): Promise<Set<string>> {
  const found = new Set<string>();
  for (const batch of batchesOf(ids, USERS_PER_QUERY))
    for (const { id } of await runtime.usersIn(db)(batch)) found.add(id);
  return found;
}

/** The users in these rows who are not active. One whom the policy names is known, if disabled. */
export async function unknownUsers(
  runtime: Runtime,
  policy: Policy,
  rows: readonly Row[],
  db: Queryable,
): Promise<Set<string>> {
  const ids = [...new Set(rows.map(({ values }) => values[0]!))]
    .filter((key) => isUserKey(key) && !policy.names(key))
    .flatMap((key) => userIdIn(key) ?? []);
  const found = await existingUsers(runtime, ids, db);
  return new Set(ids.filter((id) => !found.has(id)));
}

/** A grant to a mistyped user or tenant would wait for whoever gets that name, and a deny would miss. */
export async function assertNamesExist(
  runtime: Runtime,
  draft: Draft,
  db: Queryable,
): Promise<void> {
  const { added, policy } = draft;
  assertNoLookalike(draft);
  const [missing] = await unknownUsers(runtime, policy, added, db);
  if (missing !== undefined) throw badRequest(`There is no active user ${quoted(missing)}.`);
  for (const key of new Set(added.map((row) => draft.tenantOf(row)))) {
    const tenant = key === ANY ? undefined : unescapeName(key)!;
    if (tenant !== undefined && !(await runtime.hasTenant(tenant, db)))
      throw badRequest(`There is no tenant ${quoted(tenant)}.`);
  }
}

/** A rule for "Editor" would miss the members of "editor", and so would one in another Unicode form. */
function assertNoLookalike(draft: Draft): void {
  const rolesOf = (row: Row): string[] => granteesIn(row).filter(isRoleKey);
  const declared = declaredRoles(draft.policy.engine.schema).map((role) => granteeKey({ role }));
  const fresh = [...new Set(draft.added.flatMap(rolesOf))].filter(
    (key) => !draft.policy.names(key) && !declared.includes(key),
  );
  if (fresh.length === 0) return;
  const { rules, roles } = draft.delta().after;
  const near = [...rules, ...roles.links].filter(
    ({ tenant }) => tenant === ANY || draft.tenants.has(tenant),
  );
  const looksOf = (key: string): string => roleName(key).normalize("NFKC").toLowerCase().trim();
  const alike = groupBy(
    new Set([...declared, ...near.flatMap(({ row }) => rolesOf(row))]),
    looksOf,
  );
  for (const key of fresh) {
    const other = alike.get(looksOf(key))?.find((it) => it !== key);
    if (other === undefined) continue;
    throw badRequest(
      `The new role ${quoted(roleName(key))} differs from ${quoted(roleName(other))} only in case, spacing or how its accents are encoded.`,
    );
  }
}
