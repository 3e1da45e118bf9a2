import type { ModelRow } from "../rows.ts";

/** Rules in the order in which Casbin tries them. `links` is given under subject priority. */
export function inOrder(
  rules: readonly ModelRow[],
  columns: readonly string[],
  links: readonly ModelRow[] | undefined,
): ModelRow[] {
  const sorted = [...rules];
  const priority = columns.indexOf("priority");
  if (priority >= 0) sorted.sort((a, b) => Number(a.values[priority]) - Number(b.values[priority]));
  if (!links) return sorted;

  const [subject, object, domain] = ["sub", "obj", "dom"].map((name) => columns.indexOf(name)) as [
    number,
    number,
    number,
  ];
  // node-casbin reads a link at the places that these columns have in a rule.
  const depths = depthsOf(
    links.map(({ values }) => {
      const prefix = values.length === 2 ? "" : values[domain];
      return [`${prefix}::${values[subject]}`, `${prefix}::${values[object]}`];
    }),
  );
  const depthOf = ({ values }: ModelRow): number =>
    depths.get(`${domain < 0 ? "" : values[domain]}::${values[subject]}`) ?? NaN;
  return sorted.sort((a, b) => depthOf(b) - depthOf(a));
}

/** How far each name is from the top, by its last link. A name further down comes first. */
function depthsOf(
  links: readonly (readonly [child: string, parent: string])[],
): Map<string, number> {
  const parents = new Map(links);
  const depths = new Map(links.flat().map((name) => [name, parents.has(name) ? 1 : 0]));
  const waiting = new Set([...depths.keys()].filter((name) => parents.has(name)));
  for (const start of waiting) {
    const chain: string[] = [];
    for (let name = start; waiting.delete(name); name = parents.get(name)!) chain.push(name);
    for (const name of chain.reverse()) depths.set(name, depths.get(parents.get(name)!)! + 10);
  }
  return depths;
}
