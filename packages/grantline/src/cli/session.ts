import { AdminRequest } from "../admin/admin-request.ts";
import { readPolicyFile } from "../admin/transfer/transfer.ts";
import { ANY } from "../core/catalog/keys.ts";
import { Policy } from "../core/compile/policy/policy.ts";
import { badRequest } from "../core/errors.ts";
import { storedTenant } from "../core/rules/encode.ts";
import { quoted } from "../core/utilities/suggest.ts";
import { otherSpellingOfTenant } from "../server/changes/spellings.ts";
import { runtimeOf, type Grantline } from "../server/create-grantline.ts";
import { policyWithTableRoles } from "../server/table-roles/listing.ts";
import type { Runtime } from "../server/runtime.ts";
import type { View } from "../server/store/policy-store.ts";
import { readInput, warn } from "./output.ts";

/** Gives a command the app's Grantline, and cleans up after it. */
export type Connect = (
  work: (grantline: { readonly catalog: object }) => Promise<void>,
) => Promise<void>;

export type WithSession = (work: (session: Session) => Promise<void>) => Promise<void>;

export function sessionsOn(connect: Connect): WithSession {
  return (work) => connect((grantline) => work(new Session(grantline as Grantline)));
}

/** One command's access to the policy, as trusted code. */
export class Session {
  readonly runtime: Runtime;

  constructor(readonly grantline: Grantline) {
    this.runtime = runtimeOf(grantline);
  }

  /** The stored form of a `--tenant`, or `*` for none. */
  async tenantOf(name: string | undefined): Promise<string> {
    const { store } = this.runtime;
    const key = storedTenant(store.engine.schema, name);
    if (name === undefined) return key;
    await this.runtime.columns.known();
    const exists = await this.runtime.hasTenant(name, store.db);
    if (exists && !(await otherSpellingOfTenant(this.runtime, name, store.db))) return key;
    throw badRequest(`There is no tenant ${quoted(name)}.`);
  }

  /** On the stored policy: one tenant's, or with none named the whole. */
  async requestIn(name: string | undefined): Promise<AdminRequest> {
    const tenant = await this.tenantOf(name);
    return AdminRequest.trusted(
      this.runtime,
      await this.runtime.store.current(tenant === ANY ? "all" : [tenant]),
      tenant,
    );
  }

  /** The same request, with the roles that the app's tables give to one user. */
  async withRolesOf(userId: string, { view, tenant }: AdminRequest): Promise<AdminRequest> {
    const policy = await policyWithTableRoles(this.runtime, view.policy, tenant, {
      users: [userId],
    });
    return AdminRequest.trusted(this.runtime, { ...view, policy }, tenant);
  }

  /** The policy that a file holds. Each row's id is its place among the rows. */
  async viewOfFile(path: string): Promise<View> {
    await this.runtime.columns.known();
    const empty = Policy.of(this.runtime.store.engine, []);
    const rows = await readPolicyFile(this.runtime, empty, {
      bytes: await readInput(path),
      tenant: ANY,
      warn,
      // Names must mean here what they would to an import.
      rolesFrom: async () => (await this.runtime.store.current("all")).policy,
    });
    const policy = empty.after(
      [],
      Array.from(rows, (row, index) => ({ ...row, id: index + 1 })),
    );
    return {
      policy,
      scope: "all",
      head: { revision: 0, stamp: "", salt: "", epoch: "", isUpgraded: true },
    };
  }
}
