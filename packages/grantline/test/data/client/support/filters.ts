// Generated filters. `scene` has the choices, the policy and the visible rows, and notes what is used.
import { isScalar, MODELS } from "./models.ts";
import { isMark } from "./rows.ts";

/** A field to filter, sort or sum by. One that may be hidden is rare, since it ends in a refusal. */
export function usedField({ random, policy, used }, model, isFit = isScalar) {
  const fit = Object.keys(MODELS[model].fields).filter(isFit);
  const open = fit.filter((field) => !policy.mayHide(model, field));
  const field = random.one(random.chance(0.1) ? fit : open);
  if (field) used.push([model, field]);
  return field;
}

/** A relation to filter or sort through, which gives away its key. */
export function usedRelation({ random, policy, used, reached }, model) {
  const isOpen = ([, { key }]) => !policy.mayHide(model, key) || random.chance(0.2);
  const [name, relation] = random.one(Object.entries(MODELS[model].relations).filter(isOpen));
  if (relation.key) used.push([model, relation.key]);
  reached.add(relation.model);
  return [name, relation];
}

function fieldFilter(scene, model) {
  const { random } = scene;
  const isBlank = random.chance(0.08);
  // What is left undefined is not asked about.
  if (isBlank && random.chance(0.4))
    return { [random.one(Object.keys(MODELS[model].fields))]: undefined };
  const field = usedField(scene, model, () => true);
  const values = MODELS[model].fields[field];
  const present = values.filter((it) => it !== null);
  const [value, other] = [random.one(values), random.one(present)];
  if (field === "labels") return { labels: random.one([{ has: "a" }, { isEmpty: true }]) };
  // PostgreSQL fails on a pattern that ends in a backslash, but only at a row that matches so far.
  const text = random.one(["a", "b", "ab"]) + (scene.isRough && random.chance(0.3) ? "\\" : "");
  if (field === "details")
    return {
      details: { path: ["size"], ...random.one([{ equals: 2 }, { string_ends_with: text }]) },
    };

  const tests = [value, { equals: value }, { not: value }, { not: { equals: other } }];
  if (typeof other !== "boolean")
    tests.push({ in: random.some(present, 0.6) }, { notIn: random.some(present, 0.3) });
  if (typeof other === "number")
    tests.push({ lte: other }, { gt: other }, { gte: other, not: value });
  if (values.includes("ab")) {
    tests.push({ contains: text }, { startsWith: text }, { endsWith: text });
    tests.push({ equals: text, mode: "insensitive" }, { not: { endsWith: text } });
  }
  if (field === "rank" && random.chance(0.2)) {
    scene.used.push([model, "margin"]);
    return { rank: { lte: scene.columns.margin } };
  }
  return { [field]: isBlank ? random.one([{}, { equals: undefined }]) : random.one(tests) };
}

function relationFilter(scene, model, depth) {
  const { random } = scene;
  if (random.chance(0.02)) return { [random.one(Object.keys(MODELS[model].relations))]: undefined };
  const [name, { model: target, isList, isRequired }] = usedRelation(scene, model);
  const inner = () => filter(scene, target, depth - 1);
  const spelledOut = (operators) =>
    Object.fromEntries(
      random.few(operators, 1, random.chance(0.2) ? 2 : 1).map((it) => [it, inner()]),
    );
  if (random.chance(0.03)) return { [name]: {} };
  if (isList) return { [name]: spelledOut(["some", "every", "none"]) };
  if (isRequired || random.chance(0.7))
    return { [name]: random.chance(0.4) ? inner() : spelledOut(["is", "isNot"]) };

  // Prisma answers a null from the key alone, which the copy keeps. So there the row is looked for.
  const anyRow = { [MODELS[target].key[0]]: { notIn: [] } };
  const [given, onCopy] = random.one([
    [null, { isNot: anyRow }],
    [{ is: null }, { isNot: anyRow }],
    [{ isNot: null }, { is: anyRow }],
  ]);
  return { [name]: scene.isForCopy ? onCopy : given };
}

export function filter(scene, model, depth = 2) {
  const { random } = scene;
  const inner = () => filter(scene, model, depth - 1);
  const list = () => random.times(random.chance(0.15) ? 0 : 1, 2, inner);
  const deep = depth > 0 ? 1 : 0;
  const part = () =>
    random.weighted(
      [4, () => fieldFilter(scene, model)],
      [4 * deep, () => relationFilter(scene, model, depth)],
      [1.5 * deep, () => ({ OR: list() })],
      [2 * deep, () => ({ [random.one(["AND", "NOT"])]: random.chance(0.5) ? inner() : list() })],
      [
        0.5,
        () =>
          random.one([
            {},
            {},
            { OR: [] },
            { AND: [] },
            { NOT: [] },
            { NOT: {} },
            { OR: [{}] },
            { OR: undefined },
          ]),
      ],
    );
  const first = part();
  const mark = scene.used.length;
  const second = random.chance(0.15) ? part() : {};
  if (!Object.keys(second).some((key) => key in first)) return { ...first, ...second };
  scene.used.length = mark;
  return first;
}

/** A key's fields: those of a visible row, of one that would tell if it were found, or any. */
export function keyOf({ random, seen, telling }, model, oddsOfVisible = 0.6, among = seen[model]) {
  const { key, fields } = MODELS[model];
  const row = random.chance(oddsOfVisible)
    ? random.one(among)
    : random.one([undefined, ...telling[model]]);
  return Object.fromEntries(key.map((it) => [it, row?.[it] ?? random.one(fields[it])]));
}

export const whereKey = (model, key) => (model === "line" ? { orderId_position: key } : key);

/** A `where` that names one row, by its key or by another unique field. */
export function uniqueFilter(scene, model, key = keyOf(scene, model)) {
  const { random, policy, seen, used } = scene;
  const [field] = MODELS[model].unique;
  let where = whereKey(model, key);
  if (field && random.chance(policy.mayHide(model, field) ? 0.02 : 0.15)) {
    const known = seen[model].map((row) => row[field]).filter((it) => !isMark(it));
    const value = random.one(
      [...known, ...MODELS[model].fields[field]].filter((it) => it !== null),
    );
    used.push([model, field]);
    where =
      model === "store"
        ? { orgId_name: { orgId: policy.tenant, name: value } }
        : { [field]: value };
  }
  const mark = used.length;
  const more = random.chance(0.15) ? filter(scene, model, 1) : {};
  // Here Prisma takes only a bare value for a unique field.
  const unique = [...MODELS[model].key, field];
  if (!unique.some((name) => name in more)) return { ...more, ...where };
  used.length = mark;
  return where;
}
