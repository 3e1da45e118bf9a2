import { ANY } from "../../core/catalog/keys.ts";
import { idIn } from "../../core/catalog/record-id.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { roleName } from "../../core/rules/describe.ts";
import { disagreementInWords } from "../enforcer/comparison.ts";
import { storedPolicyOf, tableLinksOf } from "../table-roles/table-roles.ts";
import type { Sample } from "./sample.ts";
import { keyOfRow, type TableRow } from "./table-reader.ts";

/** A decision that stock Casbin made otherwise. It holds no more of a record than the audit log does. */
export interface DisputedDecision {
  /** In milliseconds since 1970. */
  at: number;
  revision: number;
  requestId: string;
  /** As rules name them, such as `user:7`, or else `visitor`. */
  caller: string;
  tenant: string | null;
  /** False if only a rule for anyone, or for everyone signed in, could let the caller in. */
  isMember: boolean;
  action: string;
  resource: string;
  record: string | null;
  field: string | null;
  /** What Grantline answered. */
  allowed: boolean;
  /** The ids of up to 20 rows that the table and the server's memory do not have alike. */
  differingRows: number[];
}

/** The `disagreement` of an error that `onError` gets. */
export interface Disagreement extends DisputedDecision {
  /** The roles that the app's tables gave the caller. */
  tableRoles: string[];
  /** What the rules read, by its name in them. Secret columns and the context's values are withheld. */
  values: Record<string, unknown>;
}

const MAX_LISTED = 20;
const MAX_TEXT = 200;
const WITHHELD = "(withheld)";

export function disputedDecision(sample: Sample, inTable: readonly TableRow[]): DisputedDecision {
  const { permissions, head, requestId, now, action, resource, field, allowed } = sample;
  const { schema, principal } = permissions;
  const { attrs } = sample.request[2] as { attrs: object | null };
  return {
    at: now,
    revision: head.revision,
    requestId,
    caller: principal.key,
    tenant: principal.tenant,
    isMember: !principal.isOutsider,
    action,
    resource,
    record: idIn(schema.resources.get(resource)!, attrs)?.toString() ?? null,
    field: field ?? null,
    allowed,
    differingRows: differingRows(sample, inTable),
  };
}

function differingRows({ permissions, tenant }: Sample, inTable: readonly TableRow[]): number[] {
  const { rules, roles, unreadable } = storedPolicyOf(permissions);
  const readable = [...rules, ...roles.links];
  const known = new Set([...readable, ...unreadable].map(({ row }) => keyOfRow(row)));
  const stored = new Set(inTable.map(keyOfRow));
  const onlyInMemory = readable
    .filter((it) => [ANY, tenant].includes(it.tenant) && !stored.has(keyOfRow(it.row)))
    .map(({ row }) => row);
  const ids = [...inTable.filter((row) => !known.has(keyOfRow(row))), ...onlyInMemory];
  return [...new Set(ids.map(({ id }) => id))].sort((a, b) => a - b).slice(0, MAX_LISTED);
}

export function errorOf(
  disputed: DisputedDecision,
  sample: Sample,
  inTable: readonly TableRow[],
): Error {
  const { allowed, action, resource, caller, revision, differingRows } = disputed;
  const disagreement: Disagreement = {
    ...disputed,
    tableRoles: tableLinksOf(sample.permissions).map(({ role }) => roleName(role)),
    values: valuesRead(sample, inTable),
  };
  const cause =
    differingRows.length > 0
      ? "This server's rows differ from the table's. A restart loads them afresh."
      : "Both had the same rows, so this is likely a fault in Grantline's compiler.";
  // In the message too, since most loggers drop an error's other properties.
  const message = `Second opinion: ${disagreementInWords(allowed)}: ${action} on ${resource} by ${caller}, at revision ${revision}. ${cause} ${JSON.stringify(disagreement)}`;
  return Object.assign(new Error(message), { disagreement });
}

function valuesRead(sample: Sample, inTable: readonly TableRow[]): Record<string, unknown> {
  const { permissions, request, resource } = sample;
  const { policy } = permissions;
  const conditions = [...inTable, ...policy.rules.map(({ row }) => row)]
    .filter(({ ptype, values }) => ptype === "p" && [ANY, resource].includes(typeIn(values[2])))
    .map(({ values }) => values[4]);
  const text = [policy.engine.model, ...new Set(conditions)].join(" ");
  const [sub, , obj, , ctx] = request;
  const isSecret = secretsOf(permissions);
  return Object.fromEntries(
    [...new Set(text.match(/\br\.(?:sub|obj|ctx)(?:\.\w+)+/g))].sort().flatMap((name) => {
      const steps = name.split(".").slice(1);
      const value = steps.reduce<unknown>(ownValue, { sub, obj, ctx });
      if (value === undefined) return [];
      return [[name, isSecret(steps, value) ? WITHHELD : shortened(value)]];
    }),
  );
}

function typeIn(object = ""): string {
  return object.split("/")[0]!;
}

/** A service account's missing attribute is a getter that throws. */
function ownValue(holder: unknown, name: string): unknown {
  return holder && Object.getOwnPropertyDescriptor(holder, name)?.value;
}

/** By name alone, so that no path of relations leads round it. A value that equals a token is one. */
function secretsOf({ schema, principal }: Permissions) {
  const columns = new Set([...schema.resources.values()].flatMap(({ secret }) => secret));
  const given = [...(principal.context?.values() ?? [])].flat();
  const tokens = new Set<unknown>(given.filter((it) => typeof it === "string"));
  return (steps: string[], value: unknown): boolean =>
    (steps[0] === "ctx" && steps[1] === "given" && typeof value !== "boolean") ||
    steps.slice(1).some((step) => columns.has(step)) ||
    [value].flat().some((it) => tokens.has(it));
}

function shortened(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, MAX_LISTED).map(shortened);
  if (typeof value === "string" && value.length > MAX_TEXT) return `${value.slice(0, MAX_TEXT)}…`;
  return typeof value === "object" && value !== null ? "(present)" : value;
}
