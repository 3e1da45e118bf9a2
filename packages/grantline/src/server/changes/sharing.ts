import { createHash } from "node:crypto";
import { endOf } from "../../core/analysis/deadlines.ts";
import { rolesIn } from "../../core/analysis/membership.ts";
import {
  granteeKey,
  MAX_NAME_LENGTH,
  recordKey,
  tenantKey,
  type Grantee,
} from "../../core/catalog/keys.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import { idOf, type GivenId } from "../../core/catalog/record-id.ts";
import { canBePersonal } from "../../core/catalog/tenancy.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { and, compare, not, withoutPastDeadlines } from "../../core/conditions/logic.ts";
import { withId } from "../../core/conditions/on-records.ts";
import { parseTime } from "../../core/conditions/time.ts";
import { badRequest, forbidden, GrantlineError } from "../../core/errors.ts";
import { OBJECT_COLUMN } from "../../core/rules/columns.ts";
import { describeRule } from "../../core/rules/describe.ts";
import { encodeRule } from "../../core/rules/encode.ts";
import { scopeOf } from "../../core/rules/rule-scope.ts";
import { SHARE_SOURCE, sharerOf } from "../../core/rules/shares.ts";
import { contentKey, type CheckedRule, type Rule } from "../../core/rules/types.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import type { StoredRow } from "../../data/prisma/table.ts";
import type { Connection } from "../../data/sql/connection/connection.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { RequestDecisions } from "../access/request-decisions.ts";
import type { Draft } from "../drafts/draft.ts";
import { assertRolesStillHeld } from "../table-roles/request-roles.ts";
import { withTableRolesOf } from "../table-roles/table-roles.ts";
import { scopeForChanging } from "../store/policy-store.ts";
import type { ListedShare, Share } from "../types.ts";
import type { Committed } from "./commit.ts";
import { editPolicy } from "./edit-policy.ts";
import { assertNamesExist } from "./known-names.ts";
import { withOwnCanAnswered } from "./shared-condition.ts";

const SHARE_NOTE = "Shared a record";

/** The implementation of `Sharing`, with plain strings for the catalog's types. */
export function sharingOf(decisions: RequestDecisions, connection: Connection) {
  const { runtime, now } = decisions;
  const { principal, schema } = decisions.permissions;
  const author = principal.key;
  const tenant = tenantKey(principal.tenant);
  const edit = (work: Parameters<typeof editPolicy>[2]): Promise<Committed> =>
    editPolicy(runtime, scopeForChanging([tenant]), work, { connection });

  function assertMayShareHere(name: string): void {
    // A share makes its recipient a member, which no outsider can.
    if (principal.isOutsider || principal.id === "") throw forbidden("Only a member can share.");
    if (principal.tenant === null && canBePersonal(resourceNamed(schema, name)))
      throw badRequest(
        "A personal record cannot be shared so: its share would hold in every tenant.",
      );
  }

  /** Requires `share` and these actions on a record, under the policy that is about to be changed. */
  async function authorize(
    { view }: Draft,
    tx: Queryable,
    name: string,
    id: GivenId,
    actions: string[],
  ): Promise<{ row: StoredRow; latest: RequestDecisions }> {
    assertMayShareHere(name);
    await assertRolesStillHeld(runtime, decisions.permissions, tx);
    const row = (await runtime.table(tx, name).findAll([id]))[0]!;
    const permissions = new Permissions(
      withTableRolesOf(view.policy, decisions.permissions),
      principal,
    );
    const latest = new RequestDecisions(runtime, permissions, {
      ...decisions.facts,
      head: view.head,
    });
    decisions.consult("share", name);
    // All of them, since taking a share back asks about its action.
    const all = schema.resources.get(name)!.actions.map((action) => [action, name, row] as const);
    await latest.askDatabase(all, { db: tx, locks: true });
    await latest.askDeciders(["share", ...actions].map((action) => [action, name, row]));
    const refused = ["share", ...actions].find(
      (action) => !latest.decide(action, name, row).allowed,
    );
    if (refused !== undefined) latest.require(refused, name, row);
    decisions.record(latest.decide("share", name, row), "share", name, row, undefined, true);
    return { row, latest };
  }

  const allowsOn = (policy: Policy, name: string, row: StoredRow): CheckedRule[] =>
    policy
      .rulesWith(OBJECT_COLUMN, recordKey(name, idOf(schema.resources.get(name)!, row)))
      .filter((rule) => !rule.deny && rule.tenant === tenant);

  /** The source of each of these rules that is a share. One of format 1 is known by its revision. */
  async function sourcesOf(db: Queryable, rules: CheckedRule[]): Promise<Map<CheckedRule, string>> {
    const ids = rules.filter(({ row }) => row.source === null).map(({ row }) => row.id);
    const origins = await runtime.store.tables.readOrigins(db, {
      ids,
      tenants: [tenant],
      added: true,
    });
    const sources = new Map<CheckedRule, string>();
    for (const rule of rules) {
      const origin = origins.get(rule.row.id);
      const source = origin?.note === SHARE_NOTE ? sourceFor(origin.author!) : sharerOf(rule.row);
      if (source !== null) sources.set(rule, source);
    }
    return sources;
  }

  function assertRecipient(policy: Policy, to: Grantee): void {
    if ("audience" in to || "service" in to) throw badRequest("Share with a user or a role.");
    if (granteeKey(to) === author) throw badRequest("You cannot share with yourself.");
    if (!("role" in to)) return;
    // A share would create the role, and wait for whoever is put in it later.
    const roles = rolesIn(policy, principal.tenant);
    if (!roles.includes(to.role))
      throw badRequest(`There is no role ${quoted(to.role)}. ${suggest(to.role, roles)}`);
  }

  /** Nobody takes away what they could not have given, unless it is their own. */
  function mayRemove(
    latest: RequestDecisions,
    rule: CheckedRule,
    source: string | undefined,
    row: StoredRow,
  ): boolean {
    if (latest.decide("manage", "policy").allowed) return true;
    if (source === undefined) return false;
    if (source === sourceFor(author) || rule.subject === author) return true;
    const { action, resource } = rule;
    const decision = latest.permissions.evaluate(action, resource, row, undefined, now);
    return (decision.code === "pending" ? latest.related.decide(action, resource, row) : decision)
      .allowed;
  }

  return {
    share(name: string, id: GivenId, { action: given, to, until }: Share<string>) {
      const actions = [given].flat();
      const source = sourceFor(author);
      return edit(async (draft, tx) => {
        const { row, latest } = await authorize(draft, tx, name, id, actions);
        const resource = schema.resources.get(name)!;
        assertRecipient(draft.policy, to);
        if ((parseTime(until) ?? Infinity) <= now)
          throw badRequest("The end must be in the future.");

        const earlier = allowsOn(draft.policy, name, row).filter(
          (rule) => rule.subject === granteeKey(to) && actions.includes(rule.action),
        );
        // What someone else gave stays as it is.
        for (const [rule, from] of await sourcesOf(tx, earlier))
          if (from === source) draft.remove(rule.row);

        for (const action of actions) {
          if (!resource.actions.includes(action))
            throw badRequest("Only a record action can be shared.");
          // The sharer's own conditions, hidden fields and end date go with the share.
          const held = await withOwnCanAnswered(latest, tx, { action, resource }, row);
          const own = withId(held, resource, idOf(resource, row));
          const limit = withoutPastDeadlines(own, now);
          const rule: Rule = {
            effect: "allow",
            to,
            resource: name,
            action,
            record: idOf(resource, row),
            tenant: principal.tenant ?? undefined,
            until,
          };
          // Through a role that they hold, the sharer would keep the record after losing their access.
          const notSharer = "user" in to || not(compare("eq", ["user", "id"], principal.id));
          draft.add({ ...encodeRule(schema, rule, and([limit, notSharer])), source });
        }
        await assertNamesExist(runtime, draft, tx);
        return { author, note: SHARE_NOTE };
      });
    },

    async shares(name: string, id: GivenId): Promise<ListedShare[]> {
      assertMayShareHere(name);
      const row = (await connection.read((db) => runtime.table(db, name).findAll([id])))[0]!;
      await connection.read((db) => decisions.confirm([["share", name, row]], { db }));
      decisions.require("share", name, row);
      return allowsOn(decisions.permissions.policy, name, row).map((rule) => {
        const { id, to, action } = describeRule(schema, rule);
        const end = endOf(rule.condition, scopeOf(schema, name, action));
        return { id, to, action, ...(end !== Infinity && { until: new Date(end).toISOString() }) };
      });
    },

    unshare(name: string, id: GivenId, shareIds: number | readonly number[]) {
      return edit(async (draft, tx) => {
        const { row, latest } = await authorize(draft, tx, name, id, []);
        const all = allowsOn(draft.policy, name, row);
        const ids = new Set([shareIds].flat());
        const named = all.filter((rule) => ids.has(rule.row.id));
        if (named.length < ids.size)
          throw new GrantlineError("CONFLICT", "There is no such share to remove.");
        const sources = await sourcesOf(tx, all);
        const isRemovable = (rule: CheckedRule): boolean =>
          mayRemove(latest, rule, sources.get(rule), row);
        const kept = named.find((rule) => !isRemovable(rule));
        if (kept) {
          decisions.record(
            { allowed: false, code: "safeguard" },
            "share",
            name,
            row,
            undefined,
            true,
          );
          throw forbidden(
            sources.has(kept)
              ? "You cannot take back a share of what you may not do yourself."
              : "That is a rule of the policy, not a share. Only a manager of the policy can remove it.",
          );
        }
        // A duplicate that stayed would keep the access that this means to end.
        const contents = new Set(named.map((rule) => contentKey(rule.row)));
        for (const rule of all)
          if (contents.has(contentKey(rule.row)) && isRemovable(rule)) draft.remove(rule.row);
        return { author, note: "Stopped sharing a record" };
      });
    },
  };
}

/** It must fit a policy file's `source`, however long the sharer's id is. */
function sourceFor(sharer: string): string {
  const fits = SHARE_SOURCE.length + sharer.length <= MAX_NAME_LENGTH;
  return SHARE_SOURCE + (fits ? sharer : createHash("sha256").update(sharer).digest("hex"));
}
