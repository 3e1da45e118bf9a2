import { splitDomain } from "../catalog/keys.ts";
import type { RowContent } from "./types.ts";

/** The places in a rule's row that rules are looked up by. */
export const SUBJECT_COLUMN = 0;
export const OBJECT_COLUMN = 2;

type Columns = Pick<RowContent, "ptype" | "values">;

/** The users and roles in a row: a rule's subject, or a membership's member and role. */
export function granteesIn({ ptype, values }: Columns): string[] {
  return values.slice(0, ptype === "g" ? 2 : 1);
}

/** The tenant as the row spells it. For a row that may be unreadable, use `tenantOfEntry`. */
export function tenantColumnOf({ ptype, values }: Columns): string {
  return ptype === "g" ? splitDomain(values[2]!).tenant : values[1]!;
}
