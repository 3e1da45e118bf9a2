import { z } from "zod/v4";
import { AUDIENCES } from "../../../core/catalog/audiences.ts";
import type { Change } from "../../../core/rules/types.ts";

// These check the shape only. The write path checks the content, with better messages.
// They are strict because a misspelled `when` or `tenant`, if dropped, would widen the rule.

const member = z.union([
  z.strictObject({ role: z.string() }),
  z.strictObject({ user: z.string() }),
  // A listing gives these two an older field too.
  z.strictObject({ service: z.string(), user: z.literal("").optional() }),
]);
const grantee = z.union([
  member,
  z.strictObject({ audience: z.enum(AUDIENCES), role: z.literal("*").optional() }),
]);
const tenant = z.string().optional();
const until = z.union([z.string(), z.date()]).optional();

export const ruleSchema = z.strictObject({
  effect: z.enum(["allow", "deny"]),
  to: grantee,
  resource: z.string(),
  action: z.string(),
  tenant,
  record: z.union([z.string(), z.number()]).optional(),
  when: z.string().optional(),
  after: z.union([z.string(), z.literal(true)]).optional(),
  fields: z.array(z.string()).max(1_000).readonly().optional(),
  until,
  reason: z.string().optional(),
});

const membership = z.strictObject({ member, role: z.string(), tenant, until });

export const changeSchema: z.ZodType<Change, Change> = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("addRule"), rule: ruleSchema }),
  z.strictObject({ type: z.literal("removeRule"), rule: ruleSchema }),
  z.strictObject({ type: z.literal("addMember"), membership }),
  z.strictObject({ type: z.literal("removeMember"), membership }),
  z.strictObject({
    type: z.literal("removeRow"),
    id: z.int(),
    keepDuplicates: z.boolean().optional(),
  }),
  z.strictObject({ type: z.literal("removeGrantee"), grantee, tenant }),
  z.strictObject({ type: z.literal("renameRole"), role: z.string(), to: z.string(), tenant }),
  z.strictObject({ type: z.literal("copyRole"), role: z.string(), to: z.string(), tenant }),
]);
