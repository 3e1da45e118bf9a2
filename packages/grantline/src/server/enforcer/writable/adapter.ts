import type { BatchAdapter, Model, UpdatableAdapter } from "casbin";
import { ANY, granteeKey, userKey } from "../../../core/catalog/keys.ts";
import { declaredRoles } from "../../../core/catalog/define/role-sources.ts";
import type { Policy } from "../../../core/compile/policy/policy.ts";
import { GrantlineError } from "../../../core/errors.ts";
import { SUBJECT_COLUMN } from "../../../core/rules/columns.ts";
import { rowOfTableRole } from "../../../core/rules/table-links.ts";
import type { Row, RowContent } from "../../../core/rules/types.ts";
import type { Queryable } from "../../../data/sql/connection/database.ts";
import type { Signature } from "../../changes/commit.ts";
import { editPolicy } from "../../changes/edit-policy.ts";
import { assertNamesExist, existingUsers } from "../../changes/known-names.ts";
import type { Draft } from "../../drafts/draft.ts";
import { listTableRoles } from "../../table-roles/listing.ts";
import type { Runtime } from "../../runtime.ts";
import { isSameHead, type Head } from "../../store/head.ts";
import { keyOfLine, lineOf, type Line } from "../lines.ts";
import { bareNamesIn, planOf, type Call, type Plan } from "./calls.ts";
import { allLinesIn, namesIn, replaceLines } from "./memory.ts";
import { assertRemovable } from "./removals.ts";
import { Spelling } from "./spelling.ts";

/** What a model was filled from. */
interface Loaded {
  policy: Policy;
  /** Absent if the revision could not be read after a write. */
  head: Head | undefined;
  tableRoles: readonly Row[];
  /** By `keyOfLine`: table roles, and the denies that stand in for unreadable rows. */
  notStored: ReadonlySet<string>;
}

/** A Casbin adapter on the one write path. Each call is decided on the latest policy, under its lock. */
export class PolicyAdapter implements BatchAdapter, UpdatableAdapter {
  readonly #loaded = new WeakMap<Model, Loaded>();

  constructor(
    private readonly runtime: Runtime,
    private readonly signature: Signature,
  ) {}

  /** The model keeps its lines until the new ones are there. */
  async loadPolicy(model: Model): Promise<void> {
    const { runtime } = this;
    const { policy, head } = await runtime.orUnavailable(runtime.store.current("all"));
    this.#fill(model, policy, head, (await listTableRoles(runtime, ANY)).map(rowOfTableRole));
  }

  async savePolicy(model: Model): Promise<boolean> {
    const loaded = this.#loaded.get(model);
    const lines = allLinesIn(model).filter((it) => !loaded?.notStored.has(keyOfLine(it)));
    await this.#commit(model, async (draft, tx) => {
      if (!isSameHead(loaded?.head, draft.view.head)) throw stale(draft.view.head);
      const rows = readableRows(draft.policy);
      const stored = new Set(rows.map(keyOfLine));
      const isStored = (line: Line): boolean => stored.has(keyOfLine(line));
      const fresh = lines.filter((it) => !isStored(it));
      const call = { type: "add", ptype: "p", rules: fresh.map(({ values }) => values) } as const;
      const spelling = await this.#spellingFor(call, (key) => draft.policy.names(key), tx);
      const added = fresh.map(({ ptype, values }) => spelling.line(ptype, values, { isNew: true }));
      const kept = new Set([...lines, ...added].map(keyOfLine));
      for (const row of rows) if (!kept.has(keyOfLine(row))) draft.remove(row);
      for (const line of added) if (!isStored(line)) draft.add(contentOf(line));
    });
    return true;
  }

  /** Commits one call as one revision, and then brings the model up to date. False if it did nothing. */
  async write(call: Call, model?: Model): Promise<boolean> {
    let hasEffect = false;
    await this.#commit(model, async (draft, tx) => {
      const { policy } = draft;
      const spelling = await this.#spellingFor(call, (key) => policy.names(key), tx);
      const { filters, removed, added } = planOf(call, spelling, (key) => rowsOf(policy, key));
      await assertRemovable(this.runtime, policy, filters, tx);
      hasEffect = removed.length + added.length > 0;
      // An update to the very same line makes no revision.
      const wanted = new Set(added.map(keyOfLine));
      const gone = removed.filter((row) => !wanted.has(keyOfLine(row)));
      for (const row of gone) draft.remove(row);
      if (gone.length === removed.length)
        for (const line of added) draft.add(contentOf(line, removed[0]));
    });
    return hasEffect;
  }

  /** What a call would do to a model's own lines. */
  async planIn(model: Model, call: Call): Promise<Plan<Line>> {
    const { db } = this.runtime.store;
    const { policy, notStored } = this.#loaded.get(model)!;
    const spelling = await this.#spellingFor(call, (key) => namesIn(model, key), db);
    const plan = planOf(call, spelling, (subject) =>
      allLinesIn(model, subject).filter((it) => !notStored.has(keyOfLine(it))),
    );
    await assertRemovable(this.runtime, policy, plan.filters, db);
    return plan;
  }

  /** Bare names go by what `names` knows, and by the roles that the catalog declares. */
  spellingBy(names: (key: string) => boolean): Spelling {
    const { schema } = this.runtime.store.engine;
    const declared = declaredRoles(schema).map((role) => granteeKey({ role }));
    // A batch may name one role in each of its lines.
    const known = new Map(declared.map((key) => [key, true]));
    return new Spelling(schema, (key) => known.get(key) ?? known.set(key, names(key)).get(key)!);
  }

  addPolicy(sec: string, ptype: string, rule: string[]): Promise<void> {
    return this.addPolicies(sec, ptype, [rule]);
  }

  async addPolicies(_: string, ptype: string, rules: string[][]): Promise<void> {
    await this.write({ type: "addMissing", ptype, rules });
  }

  removePolicy(sec: string, ptype: string, rule: string[]): Promise<void> {
    return this.removePolicies(sec, ptype, [rule]);
  }

  async removePolicies(_: string, ptype: string, rules: string[][]): Promise<void> {
    if (!(await this.write({ type: "remove", ptype, rules }))) throw noSuchLine();
  }

  async updatePolicy(_: string, ptype: string, from: string[], to: string[]): Promise<void> {
    if (!(await this.write({ type: "update", ptype, rules: [from, to] }))) throw noSuchLine();
  }

  async removeFilteredPolicy(
    _: string,
    ptype: string,
    index: number,
    ...values: string[]
  ): Promise<void> {
    await this.write({ type: "removeFiltered", ptype, index, values });
  }

  async #spellingFor(
    call: Call,
    names: (key: string) => boolean,
    db: Queryable,
  ): Promise<Spelling> {
    const users = await existingUsers(this.runtime, bareNamesIn(call), db);
    const keys = new Set([...users].map(userKey));
    return this.spellingBy((key) => keys.has(key) || names(key));
  }

  async #commit(
    model: Model | undefined,
    edit: (draft: Draft, tx: Queryable) => Promise<void>,
  ): Promise<void> {
    let committed: Draft | undefined;
    await editPolicy(this.runtime, "all", async (draft, tx) => {
      await edit((committed = draft), tx);
      await assertNamesExist(this.runtime, draft, tx);
      return this.signature;
    });
    if (!model) return;
    // It is committed, whether or not this read works.
    const view = await this.runtime.store.current("all").catch(() => undefined);
    const { tableRoles } = this.#loaded.get(model)!;
    this.#fill(model, view?.policy ?? committed!.delta().after, view?.head, tableRoles);
  }

  #fill(model: Model, policy: Policy, head: Head | undefined, tableRoles: readonly Row[]): void {
    const lines = new Map(readableRows(policy).map((row) => [keyOfLine(row), row]));
    const others = [...policy.standIns.map(({ row }) => row), ...tableRoles].filter(
      (row) => !lines.has(keyOfLine(row)),
    );
    for (const row of others) lines.set(keyOfLine(row), row);
    replaceLines(model, [...lines.values()].map(lineOf));
    this.#loaded.set(model, {
      policy,
      head,
      tableRoles,
      notStored: new Set(others.map(keyOfLine)),
    });
  }
}

function readableRows({ rules, roles }: Policy): Row[] {
  return [...rules, ...roles.links].map(({ row }) => row);
}

/** Unreadable rows too, so that removing a user or a role leaves none of theirs. */
function rowsOf(policy: Policy, subject: string | undefined): Row[] {
  const unreadable = policy.unreadable.map(({ row }) => row);
  if (subject === undefined) return [...readableRows(policy), ...unreadable];
  const own = [
    ...policy.storedRulesWith(SUBJECT_COLUMN, subject),
    ...policy.roles.linksOf(subject),
  ];
  return [...own.map(({ row }) => row), ...unreadable];
}

/** An updated row keeps what Casbin has no column for. Its provider or sharer chose only that subject. */
function contentOf({ ptype, values }: Line, replaced?: Row): RowContent {
  return {
    ptype,
    values: Array.from({ length: 6 }, (_, at) => values[at] ?? ""),
    reason: replaced?.reason ?? null,
    source: replaced && replaced.values[0] === values[0] ? replaced.source : null,
  };
}

function stale({ revision }: Head): GrantlineError {
  return new GrantlineError(
    "CONFLICT",
    `The policy has changed since this enforcer loaded it, and is now at revision ${revision}. Nothing was saved. Call loadPolicy(), and make the changes again.`,
  );
}

function noSuchLine(): GrantlineError {
  return new GrantlineError("CONFLICT", "The policy has no such line any more. Call loadPolicy().");
}
