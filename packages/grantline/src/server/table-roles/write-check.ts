import { isDeepStrictEqual } from "node:util";
import { idOf } from "../../core/catalog/record-id.ts";
import type { RoleSource } from "../../core/catalog/define/role-sources.ts";
import { foundsTenant } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { GrantlineError } from "../../core/errors.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import { keysOf, reachedRows } from "../../data/sql/table-roles/reached-rows.ts";
import type { FoundRole } from "../../data/sql/table-roles/read-roles.ts";
import type { Keys } from "../../data/sql/table-roles/source-sql.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { RoleWriteCheck, WriteStep } from "../../data/writes/policy-effects.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import { announceRoleChange } from "./announce.ts";
import { replacingRows, rolesUnder } from "./replaced-roles.ts";
import { assertRolesStillHeld } from "./request-roles.ts";
import { RoleChanges } from "./role-changes.ts";
import { readRoles } from "./table-roles.ts";
import { assertSafeRoleWrite, type User } from "./write-safeguards.ts";

const USERS_PER_QUERY = 1_000;

export async function beginRoleWrite(
  decisions: RequestDecisions,
  tx: Queryable,
  resource: Resource,
): Promise<RoleWriteCheck | undefined> {
  const { runtime, permissions } = decisions;
  if (permissions.schema.roleSources.length === 0) return undefined;
  await assertRolesStillHeld(runtime, permissions, tx, resource.model?.name);
  return new RoleWrite(decisions, tx);
}

/** Compares the table roles around each step of a write, and checks their sum at its end. */
class RoleWrite implements RoleWriteCheck {
  readonly #sources: readonly RoleSource[];
  readonly #changes = new RoleChanges();
  /** The `resource.action` of each step so far. */
  readonly #actions = new Set<string>();
  /** The users whom the write may delete or disable, as they were. Null for one who was not active. */
  readonly #usersBefore = new Map<string, User | null>();
  #firstStep: WriteStep | undefined;
  afterCommit: RoleWriteCheck["afterCommit"] = () => undefined;

  constructor(
    private readonly decisions: RequestDecisions,
    private readonly tx: Queryable,
  ) {
    this.#sources = decisions.permissions.schema.roleSources;
  }

  async around(step: WriteStep, run: () => Promise<void>): Promise<void> {
    const { resource, rows, sets } = step;
    const reached = await this.#reachedBy(step);
    const before = await this.#rolesThrough(reached);
    const replacing = await replacingRows(this.decisions.runtime, this.tx, { through: reached });
    if (resource.name === this.decisions.runtime.userResource)
      await this.#rememberUsers(rows.map((row) => String(idOf(resource, row))));
    if (!sets) await this.#rememberUsers(before.map(({ user }) => user));
    await run();
    // A cascade of an update can change the keys of the rows that it reaches.
    const moved = sets && reached.some(({ keys }, at) => at > 0 || keys.length > rows.length);
    const now = moved ? [...reached, ...(await this.#reachedBy(step))] : reached;
    this.#note(step, before, await this.#rolesThrough(now));
    await this.#noteReplaced(replacing, now);
  }

  async afterCreate(step: WriteStep): Promise<void> {
    const reached = await this.#reachedBy({ ...step, sets: [] });
    const gained = await this.#rolesThrough(reached);
    // Roles that rows from before give in a new tenant, as an organisation's do, are no grant.
    const isGrant = ({ source }: FoundRole): boolean =>
      !foundsTenant(step.action, step.resource) || namesHolderOrRole(step.resource, source);
    this.#note(step, [], gained.filter(isGrant));
    await this.#noteReplaced([], reached);
  }

  async #noteReplaced(before: readonly FoundRole[], through: readonly Keys[]): Promise<void> {
    const { runtime } = this.decisions;
    const after = await replacingRows(runtime, this.tx, { through });
    this.#changes.add(...(await rolesUnder(runtime, this.tx, before, after)), () => false);
  }

  async finish(): Promise<void> {
    const { decisions, tx } = this;
    const changes = this.#changes;
    try {
      await assertSafeRoleWrite(decisions, tx, changes, await this.#changedUsers());
    } catch (error) {
      if (error instanceof GrantlineError && error.code === "FORBIDDEN") {
        const { action, resource } = this.#firstStep!;
        const outcome = { allowed: false, code: "safeguard" } as const;
        decisions.record(outcome, action, resource.name, undefined, undefined, true);
      }
      throw error;
    }
    const users = new Set([...changes.gained, ...changes.lost].map(({ user }) => user));
    if (users.size > 0) this.afterCommit = await announceRoleChange(decisions.runtime, tx, users);
  }

  async #reachedBy({ resource, rows, sets }: WriteStep): Promise<Keys[]> {
    const model = resource.model ?? this.#modelOnClient(resource);
    if (!model || rows.length === 0) return [];
    return reachedRows(this.tx, this.#sources, { ...keysOf(model, rows), sets });
  }

  /** A resource that is written in zod can stand on a model of the schema too. */
  #modelOnClient({ name }: Resource): Resource["model"] {
    const property = this.decisions.runtime.models[name];
    return Object.values(this.#sources[0]!.models).find(
      (it) => it.name[0]!.toLowerCase() + it.name.slice(1) === property,
    );
  }

  async #rolesThrough(through: readonly Keys[]): Promise<FoundRole[]> {
    if (through.length === 0) return [];
    return readRoles(this.decisions.runtime, this.tx, { through, chains: "all" });
  }

  #note(step: WriteStep, before: readonly FoundRole[], after: readonly FoundRole[]): void {
    this.#firstStep ??= step;
    this.#actions.add(`${step.resource.name}.${step.action}`);
    const { id } = this.decisions.permissions.principal;
    const own = before.filter(({ user }) => user === id);
    this.#changes.add(before, after, ({ source, chain, user, tenant, role }) => {
      const isNamed = [...this.#actions].some((it) => source.waysIn.get(it)?.includes(role));
      if (user !== id || !isNamed) return false;
      // Whoever accepts an invitation takes the role that it names, and cannot choose another.
      if (setsRole(step, source)) return false;
      const earlier = own.filter((it) => it.source === source && it.chain === chain);
      return earlier.length === 0 || earlier.some((it) => it.role === role && it.tenant === tenant);
    });
  }

  async #rememberUsers(ids: readonly string[]): Promise<void> {
    const fresh = [...new Set(ids)].filter((id) => !this.#usersBefore.has(id));
    const found = await this.#findUsers(fresh);
    for (const id of fresh) this.#usersBefore.set(id, found.get(id) ?? null);
  }

  /** Those who can no longer sign in, or whose attributes differ, as they were. */
  async #changedUsers(): Promise<User[]> {
    const earlier = [...this.#usersBefore.values()].filter((user) => user !== null);
    const found = await this.#findUsers(earlier.map(({ id }) => id));
    const names = [...this.decisions.permissions.schema.subject.keys()];
    const attributesOf = (user: object | undefined): unknown[] | undefined =>
      user && names.map((name) => (user as Record<string, unknown>)[name]);
    return earlier.filter(
      (it) => !isDeepStrictEqual(attributesOf(it), attributesOf(found.get(it.id))),
    );
  }

  async #findUsers(ids: readonly string[]): Promise<Map<string, User>> {
    const found = new Map<string, User>();
    for (const batch of batchesOf(ids, USERS_PER_QUERY))
      for (const user of await this.decisions.runtime.usersIn(this.tx)(batch))
        found.set(user.id, user);
    return found;
  }
}

function setsRole({ resource, sets = [] }: WriteStep, { role, tables }: RoleSource): boolean {
  if ("fixed" in role) return false;
  return tables[role.table]!.model.name === resource.model?.name && sets.includes(role.field);
}

function namesHolderOrRole({ model }: Resource, { user, role, tables }: RoleSource): boolean {
  return [user, ...("fixed" in role ? [] : [role])].some(
    ({ table }) => tables[table]!.model.name === model?.name,
  );
}
