import { refuse } from "./record-shape.ts";
import type { AnyDefinition } from "./types.ts";

/** A table of the app that gives roles. */
export interface RoleSourceDefinition {
  from: string;
}

export type TypedRoleSource<Types> = RoleSourceDefinition & { from: keyof Types };

export type RoleSource = RoleSourceDefinition;

export function readRoleSources({ roles }: AnyDefinition, _hasTenants: boolean): RoleSource[] {
  if (roles) refuse("roles", "this version cannot read roles from tables.");
  return [];
}
