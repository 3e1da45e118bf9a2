import { Enforcer } from "casbin";
import { ANY, splitDomain } from "../../../core/catalog/keys.ts";
import { badRequest } from "../../../core/errors.ts";
import { linesIn } from "../lines.ts";
import { matches } from "./calls.ts";
import type { Spelling } from "./spelling.ts";

/** Casbin's queries, which here take a name as its writes do. They give the stored spelling. */
export abstract class SpellingEnforcer extends Enforcer {
  protected abstract get spelling(): Spelling;
  protected abstract now(): number;

  override async enforce(...request: unknown[]): Promise<boolean> {
    return super.enforce(...checkedRequest(request));
  }

  override enforceSync(...request: unknown[]): boolean {
    return super.enforceSync(...checkedRequest(request));
  }

  override async hasNamedPolicy(ptype: string, ...values: string[]): Promise<boolean> {
    return (
      (await super.hasNamedPolicy(ptype, ...values)) ||
      super.hasNamedPolicy(ptype, ...this.spelling.line(ptype, values).values)
    );
  }

  override async hasNamedGroupingPolicy(ptype: string, ...values: string[]): Promise<boolean> {
    return super.hasNamedGroupingPolicy(ptype, ...this.spelling.line(ptype, values).values);
  }

  override getFilteredNamedPolicy(ptype: string, index: number, ...values: string[]) {
    return this.#filtered(ptype, index, values);
  }

  override getFilteredNamedGroupingPolicy(ptype: string, index: number, ...values: string[]) {
    return this.#filtered(ptype, index, values);
  }

  override async getRolesForUser(name: string, tenant?: string): Promise<string[]> {
    return super.getRolesForUser(this.spelling.subject(name), this.#domain(tenant));
  }

  override async getImplicitRolesForUser(name: string, tenant?: string): Promise<string[]> {
    return super.getImplicitRolesForUser(this.spelling.subject(name), this.#domain(tenant));
  }

  override async getUsersForRole(role: string, tenant?: string): Promise<string[]> {
    return super.getUsersForRole(this.spelling.only("role", role), this.#domain(tenant));
  }

  override async getImplicitUsersForRole(role: string, tenant?: string): Promise<string[]> {
    return super.getImplicitUsersForRole(this.spelling.only("role", role), this.#domain(tenant));
  }

  override async hasRoleForUser(name: string, role: string, tenant?: string): Promise<boolean> {
    return super.hasRoleForUser(name, this.spelling.only("role", role), tenant);
  }

  /** With the rules for every tenant, which Casbin would leave out. */
  override async getImplicitPermissionsForUser(name: string, tenant = ANY): Promise<string[][]> {
    const roles = await this.getImplicitRolesForUser(name, tenant);
    const subjects = new Set([this.spelling.subject(name), ...roles]);
    const tenants = [ANY, this.spelling.tenant(tenant)];
    return (await this.getPolicy()).filter(
      (it) => subjects.has(it[0]!) && tenants.includes(it[1]!),
    );
  }

  override async getImplicitResourcesForUser(name: string, tenant?: string): Promise<string[][]> {
    const subject = this.spelling.subject(name);
    const rules = await this.getImplicitPermissionsForUser(subject, tenant);
    return rules.map((values) => values.with(0, subject));
  }

  override async getDomainsForUser(name: string): Promise<string[]> {
    return this.#tenantsIn(await super.getDomainsForUser(this.spelling.subject(name)));
  }

  override async getAllDomains(): Promise<string[]> {
    return this.#tenantsIn((await this.getGroupingPolicy()).map(([, , domain]) => domain!));
  }

  async #filtered(ptype: string, index: number, given: string[]): Promise<string[][]> {
    const filter = await Promise.resolve(this.spelling.filter(ptype, index, given));
    return linesIn(this.model, ptype)!.filter((values) => matches(filter, { ptype, values }));
  }

  /** As the matcher asks, so that a membership with an end counts until then. */
  #domain(tenant = ANY): string {
    return `${this.spelling.tenant(tenant)}/${this.now()}`;
  }

  #tenantsIn(domains: string[]): string[] {
    const inForce = domains.map(splitDomain).filter(({ time }) => this.now() < time);
    return [...new Set(inForce.map(({ tenant }) => tenant))];
  }
}

function checkedRequest(request: unknown[]): unknown[] {
  if (typeof request[0] !== "string") return request;
  throw badRequest(
    "This model's request is five values, not names. Write enforce(...casbinRequest(catalog, { user, tenant, action, resource })).",
  );
}
