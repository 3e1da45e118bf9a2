import { z } from "zod/v4";
import { PART_BYTES } from "../../../admin/transfer/uploads.ts";
import { AUDIENCES } from "../../../core/catalog/audiences.ts";
import { isStorable, MAX_NAME_LENGTH } from "../../../core/catalog/keys.ts";
import { MAX_FILE_BYTES } from "../../../files/read-lines.ts";
import { changeSchema } from "./change-schema.ts";

const MAX_CHANGES_PER_CALL = 1_000;

export const text = z.string().max(MAX_NAME_LENGTH).refine(isStorable, "This is not valid text.");
export const name = text.min(1);
export const page = z.int().min(0).max(10_000_000).default(0);
export const revision = z
  .int()
  .min(0)
  .lt(2 ** 31 - 1);
export const note = z.string().optional();
export const changes = z.array(changeSchema).max(MAX_CHANGES_PER_CALL);

/** The zone in which sentences give times, such as `Europe/Berlin`. Default: UTC. */
export const zone = z.object({ timeZone: text.optional() }).optional();

export const search = z.object({ search: text.default(""), page });

export const question = z.object({
  action: name,
  resource: name,
  record: name.optional(),
  field: name.optional(),
});

export const caller = z.object({
  user: name.optional(),
  visitor: z.boolean().optional(),
  service: name.optional(),
  scopes: z.array(name).max(1_000).optional(),
});

export const callerWithContext = caller.extend({ context: z.record(name, z.unknown()) });

export const cell = z.object({
  role: name.optional(),
  audience: z.enum(AUDIENCES).optional(),
  resource: name,
  action: name,
  page,
});

export const decisionFilter = z.object({
  user: name.optional(),
  action: name.optional(),
  resource: name.optional(),
  allowed: z.boolean().optional(),
  from: z.iso.datetime({ offset: true }).optional(),
  to: z.iso.datetime({ offset: true }).optional(),
  before: z.uuid().optional(),
});

export const part = z.object({
  /** Any name that tells this upload from an earlier one. */
  file: name,
  index: z
    .int()
    .min(0)
    .lt(MAX_FILE_BYTES / PART_BYTES, `A policy file can have ${MAX_FILE_BYTES / 1e6} MB.`),
  base64: z
    .string()
    .max(Math.ceil(PART_BYTES / 3) * 4)
    .regex(/^[A-Za-z\d+/]*={0,2}$/),
});

// Strict, because a misspelled `replace` or `everywhere` would import something else.
export const upload = z.strictObject({
  file: name,
  parts: z.int().min(1),
  replace: z.boolean(),
  everywhere: z.boolean(),
});
