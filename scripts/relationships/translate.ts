// A relation of a type becomes an action, its rule a condition, and a link a row of the app's table.
import { defineCatalog, type Change } from "grantline";
import { z } from "zod";
import { typeOf, type Case, type Rewrite } from "./case-file.ts";
import { schema } from "./generated/schema.ts";

const ROLE = "everyone";
const NEVER = "record.id != record.id";

const quote = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;

export function translate({ types, links, checks, lists }: Case) {
  const relations = Object.entries(types).flatMap(([type, own]) =>
    Object.entries(own).map(([relation, rewrite]) => ({ type, relation, rewrite })),
  );
  const actions = relations.map(
    ({ type, relation }, at) => `r${at}-${`${type}-${relation}`.replace(/[^\w-]/g, "_")}`,
  );
  const actionOf = (type: string, relation: string): string | undefined =>
    actions[relations.findIndex((it) => it.type === type && it.relation === relation)];

  const anyOf = (parts: string[]): string => `(${parts.join(" or ") || NEVER})`;
  const can = (row: string, type: string, relation: string): string[] =>
    [actionOf(type, relation) ?? []].flat().map((action) => `${row}.can(${quote(action)})`);
  const someLink = (relation: string, ways: string[]): string =>
    ways.length === 0
      ? NEVER
      : `record.links.some(it => it.relation == ${quote(relation)} and ${anyOf(ways)})`;

  function conditionOf(type: string, relation: string, rewrite: Rewrite): string {
    const inner = (part: Rewrite): string => `(${conditionOf(type, relation, part)})`;
    switch (rewrite[0]) {
      case "linked": {
        const sets = kindsIn(rewrite).flatMap((kind) => {
          const [target = "", having] = kind.split("#");
          if (having === undefined) return [];
          return can("it.target", target, having).map(
            (it) => `it.having == ${quote(having)} and ${it}`,
          );
        });
        return someLink(relation, [
          "it.subject == user.id",
          "it.subject == user.wildcard",
          ...sets,
        ]);
      }
      case "same":
        return anyOf(can("record", type, rewrite[1]));
      case "through": {
        const [, link, wanted] = rewrite;
        const targets = kindsIn(types[type]![link]).flatMap((it) => can("it.target", it, wanted));
        return someLink(
          link,
          targets.map((it) => `it.having == null and ${it}`),
        );
      }
      case "except":
        return `${inner(rewrite[1])} and not ${inner(rewrite[2])}`;
      default: {
        const [operator, ...parts] = rewrite;
        return parts.map(inner).join(` ${operator} `);
      }
    }
  }

  const allow = (action: string, when?: string): Change => ({
    type: "addRule",
    rule: { effect: "allow", to: { role: ROLE }, resource: "things", action, when },
  });
  const callers = new Set([...checks, ...lists].map(([subject]) => subject));
  const policy = [
    allow("show"),
    ...relations.map(({ type, relation, rewrite }, at) =>
      allow(
        actions[at]!,
        `record.type == ${quote(type)} and (${conditionOf(type, relation, rewrite)})`,
      ),
    ),
    ...[...callers].map((user): Change => ({
      type: "addMember",
      membership: { member: { user }, role: ROLE },
    })),
  ];

  const linkRows = links.map(([objectId, relation, subject]) => {
    const [targetId = "", having = null] = subject.split("#");
    return { objectId, relation, subject, targetId, having };
  });
  const ids = [
    ...linkRows.flatMap((it) => [it.objectId, it.targetId]),
    ...checks.map((it) => it[2]),
  ];
  return {
    catalog: defineCatalog({
      schema,
      subject: z.object({ id: z.string(), wildcard: z.string().nullable() }),
      resources: {
        things: { model: "Thing", actions: ["show", ...actions], follows: ["links"] },
        links: { model: "Link", actions: ["show"], follows: ["target"] },
      },
    }),
    actionOf,
    policy,
    things: [...new Set(ids)].map((id) => ({ id, type: typeOf(id) })),
    links: linkRows,
  };
}

/** A wildcard stands for every object of a type, and for no set. */
export function callerOf(id: string): { id: string; wildcard: string | null } {
  return { id, wildcard: id.includes("#") ? null : `${typeOf(id)}:*` };
}

/** The kinds of subject that a relation's links may have. */
function kindsIn(rewrite: Rewrite | undefined): string[] {
  if (!rewrite || rewrite[0] === "same" || rewrite[0] === "through") return [];
  const [kind, ...parts] = rewrite;
  return kind === "linked" ? (parts as string[]) : (parts as Rewrite[]).flatMap(kindsIn);
}
