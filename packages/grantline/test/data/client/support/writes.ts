// Generated writes. The scene's `claims` get each unique value that one may store.
import { filter, keyOf, uniqueFilter, whereKey } from "./filters.ts";
import { MODELS, parentsOf, storeId, TENANTS } from "./models.ts";
import { generateModel, selection } from "./reads.ts";

const isNumber = (values) => typeof values.at(-1) === "number";

/** Fresh values are in no world, so that most creates can succeed. */
function freshValue({ random }, model, field) {
  const number = random.between(20, 400);
  if (model === "store" && field === "id") return storeId(number);
  return isNumber(MODELS[model].fields[field]) ? number : `new ${number}`;
}

function valueFor(scene, model, field) {
  const { random, claims } = scene;
  const { fields, key, unique } = MODELS[model];
  if (!key.includes(field) && !unique.includes(field)) return random.one(fields[field]);
  const value = random.chance(0.8) ? freshValue(scene, model, field) : random.one(fields[field]);
  if (value !== null) claims.push([model, field, value]);
  return value;
}

const parentKey = (scene, { model }) => Object.values(keyOf(scene, model, 0.75))[0];

/** The fields that are neither keys nor the tenant. */
function plainFields(model) {
  const taken = [...MODELS[model].key, "orgId", ...parentsOf(model).map(({ key }) => key)];
  return Object.keys(MODELS[model].fields).filter((it) => !taken.includes(it));
}

/** `back` is the relation to the row that this one is nested in. At depth 0 it has no nested write. */
function createData(scene, model, depth, back) {
  const { random, policy } = scene;
  const { key, fields, relations } = MODELS[model];
  const own = key.filter((it) => !parentsOf(model).some((parent) => parent.key === it));
  const isNeeded = (it) =>
    (model === "store" && (it === "id" || it === "name")) ||
    (model === "product" && it === "details");
  const given = [...own, ...plainFields(model)].filter((it) =>
    own.includes(it) && it !== "sku" && model !== "order"
      ? true
      : isNeeded(it) || random.chance(0.4),
  );
  const data = Object.fromEntries(given.map((it) => [it, valueFor(scene, model, it)]));
  if (fields.orgId && random.chance(0.5))
    data.orgId = random.chance(0.95) ? policy.tenant : random.one(TENANTS);
  if (model === "profile") scene.claims.push([model]);
  for (const [name, relation] of Object.entries(relations)) {
    if (name === back) continue;
    const isWanted = relation.isRequired || random.chance(0.25);
    if (!isWanted) continue;
    if (depth > 0 && (!relation.key || random.chance(0.5)))
      data[name] = nested(scene, relation, depth - 1, false);
    else if (relation.key) data[relation.key] = parentKey(scene, relation);
  }
  return data;
}

function updateData(scene, model, depth, back, row) {
  const { random } = scene;
  const { fields, relations, key } = MODELS[model];
  const data = {};
  const others = Object.entries(relations).filter(([name]) => name !== back);
  const isNested = depth > 0 && others.length > 0 && random.chance(0.7);
  for (const field of random.few(plainFields(model), isNested ? 0 : 1, 2)) {
    const value = valueFor(scene, model, field);
    if (isNumber(fields[field]) && random.chance(0.3))
      data[field] = { [random.one(["increment", "multiply"])]: random.one([1, 2, 2 ** 30]) };
    else data[field] = field !== "details" && random.chance(0.2) ? { set: value } : value;
  }
  if (random.chance(0.03) && fields.orgId) data.orgId = random.one(TENANTS);
  if (isNested) {
    for (const [name, relation] of random.few(others, 1, random.between(1, 2)))
      data[name] = nested(scene, relation, depth - 1, true, row);
  } else {
    for (const [, relation] of others.filter(([, it]) => it.key && !key.includes(it.key)))
      if (random.chance(0.25))
        data[relation.key] =
          !relation.isRequired && random.chance(0.2) ? null : parentKey(scene, relation);
  }
  return data;
}

/** The visible rows at the far end of a list, so that nested writes often find one. */
function tiedTo({ seen }, { model, back }, row = {}) {
  const { key } = MODELS[model].relations[back];
  const [id] = Object.values(row);
  const isJoined = (it) =>
    seen.joins.some(({ A, B }) => [A, B].includes(id) && [A, B].includes(it.slug ?? it.id));
  return seen[model].filter((it) => (key ? it[key] === id : isJoined(it)));
}

function noteDeletion({ notes }, model) {
  notes.add("deletes").add(`deletes ${model}`);
}

function nested(scene, relation, depth, isUpdate, row) {
  const { random } = scene;
  const { model, back, isList, isRequired } = relation;
  const hasJoinTable = isList && MODELS[model].relations[back].isList;
  const any = () => uniqueFilter(scene, model, keyOf(scene, model, 0.75));
  const tied = () =>
    uniqueFilter(scene, model, keyOf(scene, model, 0.75, tiedTo(scene, relation, row)));
  const create = () => createData(scene, model, depth, back);
  const update = () => updateData(scene, model, depth, back);
  const where = () => filter(scene, model, 1);
  const some = (make) => (isList && random.chance(0.4) ? random.times(1, 2, make) : make());
  const named = () => (isList ? { where: tied() } : random.chance(0.3) && { where: where() });
  const removed = () => (isList ? some(tied) : random.chance(0.7) || where());
  const writes = {
    create: () => some(create),
    connect: () => some(any),
    connectOrCreate: () => ({ where: any(), create: create() }),
    ...(isList &&
      !hasJoinTable && {
        createMany: () => ({
          data: random.times(1, 2, () => createData(scene, model, 0, back)),
          skipDuplicates: skipsDuplicates(scene),
        }),
      }),
    ...(isUpdate && {
      update: () => (isList || random.chance(0.5) ? { ...named(), data: update() } : update()),
      upsert: () => ({ ...named(), create: create(), update: update() }),
    }),
    ...(isUpdate && !isRequired && { disconnect: removed, delete: removed }),
    ...(isUpdate &&
      isList && {
        set: () => random.times(0, 2, any),
        updateMany: () => ({ where: where(), data: updateData(scene, model, 0, back) }),
        deleteMany: where,
      }),
  };
  const kinds = random.few(Object.keys(writes), 1, isList && random.chance(0.25) ? 2 : 1);
  for (const kind of kinds) scene.notes.add(`nested ${kind}`);
  if (kinds.some((it) => it.startsWith("delete"))) noteDeletion(scene, model);
  return Object.fromEntries(kinds.map((kind) => [kind, writes[kind]()]));
}

function skipsDuplicates({ random, notes }) {
  return random.chance(0.3) && Boolean(notes.add("skips duplicates"));
}

export function generateWrite(scene) {
  const { random } = scene;
  const model = generateModel(scene);
  const key = keyOf(scene, model, 0.8);
  const where = () => (random.chance(0.7) ? whereKey(model, key) : uniqueFilter(scene, model, key));
  const many = () => ({
    where: filter(scene, model),
    ...(random.chance(0.25) && { limit: random.between(0, 2) }),
  });
  const rows = () => ({
    data: random.times(1, 3, () => createData(scene, model, 0)),
    skipDuplicates: skipsDuplicates(scene),
  });
  const create = () => createData(scene, model, random.between(0, 2));
  const update = () => updateData(scene, model, random.between(1, 2), undefined, key);
  const writes = {
    create: () => ({ data: create() }),
    createMany: rows,
    createManyAndReturn: rows,
    update: () => ({ where: where(), data: update() }),
    updateMany: () => ({ ...many(), data: updateData(scene, model, 0) }),
    updateManyAndReturn: () => ({ ...many(), data: updateData(scene, model, 0) }),
    upsert: () => ({ where: where(), create: create(), update: update() }),
    delete: () => ({ where: where() }),
    deleteMany: many,
  };
  const operation = random.one([...Object.keys(writes), "create", ...Array(6).fill("update")]);
  if (operation.startsWith("delete")) noteDeletion(scene, model);
  const result = () =>
    random.weighted(
      [2, () => selection(scene, model, 1)],
      [1, () => ({ select: { [MODELS[model].key[0]]: true } })],
    );
  return {
    model,
    operation,
    args: { ...writes[operation](), ...(!operation.endsWith("Many") && result()) },
  };
}
