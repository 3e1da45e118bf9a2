// Generated reads.
import { filter, keyOf, uniqueFilter, usedField, usedRelation, whereKey } from "./filters.ts";
import { find, idOf, isScalar, MODELS, NAMES } from "./models.ts";

const perhaps = ({ random }, odds, name, make) => (random.chance(odds) ? { [name]: make() } : {});
const direction = ({ random }) => random.one(["asc", "desc"]);
const isNullable = (model, field) => MODELS[model].fields[field].includes(null);

/** `order` notes whether the term goes through a relation, and whether it can be null. */
function term(scene, model, order, oddsOfRelation) {
  const { random } = scene;
  if (random.chance(oddsOfRelation)) {
    const [name, { model: target, isList }] = usedRelation(scene, model);
    order.crosses = true;
    order.hasNulls ||= !isList;
    return { [name]: isList ? { _count: direction(scene) } : term(scene, target, order, 0.25) };
  }
  const field = usedField(scene, model);
  const sort = direction(scene);
  if (!isNullable(model, field)) return { [field]: sort };
  order.hasNulls = true;
  return { [field]: random.chance(0.5) ? sort : { sort, nulls: random.one(["first", "last"]) } };
}

/** The order ends in the key, since ties could come back either way. */
function listing(scene, model, { isTop = false, isFirst = false, isSum = false } = {}) {
  const { random } = scene;
  const args = perhaps(scene, isTop ? 0.65 : 0.35, "where", () =>
    filter(scene, model, isTop ? 3 : 1),
  );
  if (!isFirst && random.chance(0.35)) return args;

  const order = {};
  const terms = random.times(0, 2, () => term(scene, model, order, isTop && !isSum ? 0.4 : 0.04));
  args.orderBy = [...terms, ...MODELS[model].key.map((it) => ({ [it]: direction(scene) }))];
  if (order.crosses && !(isTop && !isSum)) scene.notes.add("sorts inside");
  if (random.chance(0.3)) {
    const key = keyOf(scene, model);
    // Past a null, Prisma's cursor gives rows from both sides, and some for an absent row too.
    const isThere = find(scene.seen, model, idOf(model, key));
    const isSound = !order.hasNulls || (isThere && !order.crosses);
    // In a sum, Prisma takes a cursor only with an order that it knows to be unique.
    const isTaken = !isSum || (!order.hasNulls && model !== "line");
    if ((isSound && isTaken) || scene.isRough) args.cursor = whereKey(model, key);
  }
  return {
    ...args,
    ...perhaps(scene, 0.4, "take", () =>
      random.one(isFirst ? [1, -1] : [0, 1, 2, 3, 5, -1, -2, -4]),
    ),
    ...perhaps(scene, 0.2, "skip", () => random.between(0, 2)),
    ...perhaps(scene, isSum ? 0 : 0.15, "distinct", () => [
      ...new Set(random.times(1, 2, () => usedField(scene, model))),
    ]),
  };
}

function relationArguments(scene, { model, isList, isRequired }, depth) {
  scene.reached.add(model);
  if (scene.random.chance(0.25)) return true;
  const own = isList
    ? listing(scene, model)
    : perhaps(scene, isRequired ? 0 : 0.3, "where", () => filter(scene, model, 1));
  return { ...own, ...selection(scene, model, depth - 1) };
}

function counts(scene, lists) {
  const { random } = scene;
  for (const [, { model }] of lists) scene.reached.add(model);
  if (random.chance(0.3)) return true;
  const each = ([name, { model }]) => [
    name,
    random.chance(0.5) || { where: filter(scene, model, 1) },
  ];
  return { select: Object.fromEntries(random.few(lists, 1, 2).map(each)) };
}

export function selection(scene, model, depth = 2) {
  const { random } = scene;
  const { fields, relations, secret } = MODELS[model];
  const all = Object.entries(relations);
  const lists = all.filter(([, { isList }]) => isList);
  const related = {
    ...Object.fromEntries(
      random
        .few(all, 0, Math.min(depth, random.between(1, 2)))
        .map(([name, relation]) => [name, relationArguments(scene, relation, depth)]),
    ),
    ...perhaps(scene, lists.length > 0 ? 0.15 : 0, "_count", () => counts(scene, lists)),
  };
  const flags = (names, value) => Object.fromEntries(names.map((it) => [it, value()]));
  const names = Object.keys(fields);
  if (random.chance(0.45)) {
    const first = random.one(names.filter((it) => !secret.includes(it)));
    const others = flags(random.some(names, 0.3), () => random.chance(0.9));
    return { select: { ...others, [first]: true, ...related } };
  }
  return {
    ...(Object.keys(related).length > 0 && { include: related }),
    ...perhaps(scene, 0.25, "omit", () => flags(random.few(names, 1, 2), () => random.chance(0.7))),
  };
}

function sums(scene, model) {
  const { random } = scene;
  const { fields } = MODELS[model];
  const isNumber = (it) => typeof fields[it].at(-1) === "number";
  const hasOrder = (it) => isScalar(it) && !/^(true|false|abcdef)/.test(fields[it].at(-1));
  const fits = { _count: isScalar, _min: hasOrder, _max: hasOrder, _sum: isNumber, _avg: isNumber };
  const chosen = random
    .few(Object.keys(fits), 1, 2)
    .map((name) => [name, usedField(scene, model, fits[name])])
    .filter(([, field]) => field)
    .map(([name, field]) => [name, { [field]: true }]);
  return { _count: random.one([true, { _all: true }]), ...Object.fromEntries(chosen) };
}

function grouping(scene, model) {
  const { random } = scene;
  const by = [...new Set(random.times(1, 2, () => usedField(scene, model)))];
  const count = () => ({ [usedField(scene, model)]: { _count: { gte: random.between(1, 2) } } });
  const having = () =>
    random.weighted(
      [3, count],
      [2, () => ({ [random.one(["AND", "OR", "NOT"])]: random.times(0, 2, count) })],
    );
  const first = random.times(0, 1, () => ({
    _count: { [usedField(scene, model)]: direction(scene) },
  }));
  return {
    by,
    orderBy: [...first, ...by.map((it) => ({ [it]: direction(scene) }))],
    ...sums(scene, model),
    ...perhaps(scene, 0.5, "where", () => filter(scene, model)),
    ...perhaps(scene, 0.4, "having", having),
    ...perhaps(scene, 0.3, "take", () => random.between(1, 3)),
    ...perhaps(scene, 0.2, "skip", () => 1),
  };
}

/** The steps of the fluent API, each as a relation and its arguments. */
function steps(scene, model) {
  const [name, relation] = scene.random.one(Object.entries(MODELS[model].relations));
  scene.reached.add(relation.model);
  if (!relation.isList && scene.random.chance(0.4))
    return [[name], ...steps(scene, relation.model)];
  const args = relationArguments(scene, relation, 1);
  return [args === true ? [name] : [name, args]];
}

export const generateModel = ({ random }) =>
  random.one([...NAMES, "store", "order", "order", "line"]);

export function generateRead(scene) {
  const { random } = scene;
  const model = generateModel(scene);
  scene.reached.add(model);
  const ofOne = (operation, args) => ({
    operation: operation + random.one(["", "", "OrThrow"]),
    ...(random.chance(0.3)
      ? { args, steps: steps(scene, model) }
      : { args: { ...args, ...selection(scene, model) } }),
  });
  const list = (options) => listing(scene, model, { isTop: true, ...options });
  const summing = (operation, rest) => ({ operation, args: { ...list({ isSum: true }), ...rest } });
  const counted = () => ({ _all: true, [usedField(scene, model)]: true });
  const query = random.weighted(
    [8, () => ({ operation: "findMany", args: { ...list(), ...selection(scene, model) } })],
    [2, () => ofOne("findFirst", list({ isFirst: true }))],
    [3, () => ofOne("findUnique", { where: uniqueFilter(scene, model) })],
    [3, () => summing("count", perhaps(scene, 0.3, "select", counted))],
    [2, () => summing("aggregate", sums(scene, model))],
    [2, () => ({ operation: "groupBy", args: grouping(scene, model) })],
  );
  return { model, ...query };
}
