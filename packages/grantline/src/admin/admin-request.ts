import type { Viewer } from "../core/analysis/related-visibility.ts";
import { ANY, serviceIn, tenantKey } from "../core/catalog/keys.ts";
import type { Schema } from "../core/catalog/types.ts";
import type { Policy } from "../core/compile/policy/policy.ts";
import { holdsIn } from "../core/compile/policy/role-graph.ts";
import { forbidden } from "../core/errors.ts";
import { serviceInWords, type NameOf } from "../core/rules/sentence.ts";
import { batchesOf } from "../core/utilities/batches.ts";
import type { Queryable } from "../data/sql/connection/database.ts";
import type { RequestDecisions } from "../server/access/request-decisions.ts";
import { mayEverywhere } from "../server/changes/administration.ts";
import { storedPolicyOf } from "../server/table-roles/table-roles.ts";
import type { Runtime } from "../server/runtime.ts";
import type { View } from "../server/store/policy-store.ts";

/** A user as the console shows them. */
export interface Person {
  id: string;
  name: string;
  detail?: string;
}

type FindPeople = (ids: string[]) => PromiseLike<Person[]>;

const PEOPLE_PER_QUERY = 1_000;

/** One call of the console or the CLI: in one tenant, at one revision, at one time. */
export class AdminRequest {
  readonly schema: Schema;
  #viewer: Viewer | undefined;

  private constructor(
    readonly runtime: Runtime,
    readonly view: View,
    /** In its stored form. With `*`, the request is about the rows for every tenant. */
    readonly tenant: string,
    readonly now: number,
    /** Absent for trusted code, which sees and may change everything. */
    readonly decisions?: RequestDecisions,
    private readonly findPeople?: FindPeople,
    /** The zone in which sentences give times. Default: UTC. */
    readonly timeZone?: string,
  ) {
    this.schema = runtime.store.engine.schema;
  }

  static ofUser(
    decisions: RequestDecisions,
    findPeople: FindPeople,
    timeZone?: string,
  ): AdminRequest {
    const policy = storedPolicyOf(decisions.permissions);
    const tenant = tenantKey(decisions.permissions.principal.tenant);
    const view = { policy, head: decisions.facts.head, scope: [tenant] };
    return new AdminRequest(
      decisions.runtime,
      view,
      tenant,
      decisions.now,
      decisions,
      findPeople,
      timeZone,
    );
  }

  static trusted(runtime: Runtime, view: View, tenant: string): AdminRequest {
    return new AdminRequest(runtime, view, tenant, runtime.now());
  }

  /** The same request, on a policy that has more than the stored rows. */
  under(policy: Policy): AdminRequest {
    const { runtime, view, tenant, now, decisions, findPeople, timeZone } = this;
    return new AdminRequest(
      runtime,
      { ...view, policy },
      tenant,
      now,
      decisions,
      findPeople,
      timeZone,
    );
  }

  /** Absent for trusted code. */
  get viewer(): Viewer | undefined {
    return (this.#viewer ??= this.decisions && {
      permissions: this.decisions.permissions,
      now: this.now,
      isPlatformWide: this.mayEverywhere("view"),
    });
  }

  /** Reads the app's tables, on the primary. */
  read<T>(work: (db: Queryable) => Promise<T>): Promise<T> {
    return this.runtime.client.read(this.runtime.store.db, work);
  }

  /** Whether an entry holds in this tenant. */
  readonly shows = (entry: { tenant: string }): boolean => holdsIn(entry, this.tenant);

  mayEverywhere(action: "view" | "manage"): boolean {
    return !this.decisions || mayEverywhere(this.decisions, action);
  }

  /** The tenant whose rows a request is about, or `*` for all, which takes the action in all. */
  reach(action: "view" | "manage", everywhere: boolean): string {
    if (!everywhere) return this.tenant;
    if (this.mayEverywhere(action)) return ANY;
    this.decisions?.record({ allowed: false, code: "safeguard" }, action, "policy");
    throw forbidden(`You do not have permission to ${action} the policy for every tenant.`);
  }

  /** Loads these users' names. One who is unknown goes by their id. */
  async namesOf(ids: Iterable<string>): Promise<NameOf> {
    const names = new Map([["", "A visitor"]]);
    const isOfUser = (id: string): boolean => id !== "" && serviceIn(id) === undefined;
    if (this.findPeople) {
      for (const batch of batchesOf([...new Set(ids)].filter(isOfUser), PEOPLE_PER_QUERY))
        for (const { id, name } of await this.findPeople(batch)) names.set(id, name);
    }
    return (id) => {
      const service = serviceIn(id);
      return service === undefined ? (names.get(id) ?? `User “${id}”`) : serviceInWords(service);
    };
  }
}
