import { z } from "zod";

export type Rewrite =
  | ["linked", ...kinds: string[]]
  | ["same", relation: string]
  | ["through", link: string, relation: string]
  | ["or" | "and", ...Rewrite[]]
  | ["except", Rewrite, Rewrite];

const name = z.string().min(1);

const rewrite: z.ZodType<Rewrite> = z.lazy(() =>
  z.union([
    z.tuple([z.literal("linked")], name),
    z.tuple([z.literal("same"), name]),
    z.tuple([z.literal("through"), name, name]),
    z.tuple([z.enum(["or", "and"])], rewrite),
    z.tuple([z.literal("except"), rewrite, rewrite]),
  ]),
);

const caseFile = z.object({
  types: z.record(name, z.record(name, rewrite)),
  links: z.array(z.tuple([name, name, name])).default([]),
  checks: z.array(z.tuple([name, name, name, z.boolean()])).default([]),
  lists: z.array(z.tuple([name, name, name, z.array(name)])).default([]),
});

export type Case = z.output<typeof caseFile>;

export function readCase(text: string): Case {
  const { data, error } = caseFile.safeParse(JSON.parse(text.replace(/^\uFEFF/, "")));
  if (data) return data;
  throw new Error(`It is not a case.\n${z.prettifyError(error)}`);
}

/** `team` for `team:a` and `team:a#member`. */
export function typeOf(subject: string): string {
  return subject.split(":")[0]!;
}
