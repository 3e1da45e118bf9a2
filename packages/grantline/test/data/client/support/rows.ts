// Generated rows, what the caller sees of them, and twins that differ only in the rest.
import { find, idOf, MODELS, NAMES, parentsOf, TENANTS } from "./models.ts";

const TRIES = { customer: 8, profile: 5, store: 11, order: 20, product: 8, line: 18, tag: 8 };

/** What stands in a hidden field. As a foreign key it leads nowhere. */
const markFor = (model, row, field) => (field === "margin" ? -777 : `hidden ${idOf(model, row)}`);
export const isMark = (value) =>
  value === -777 || (typeof value === "string" && value.startsWith("hidden "));

function generateRow(random, tenant, rows, model) {
  const fields = Object.entries(MODELS[model].fields);
  const row = Object.fromEntries(fields.map(([field, values]) => [field, random.one(values)]));
  if (row.orgId) row.orgId = random.chance(0.85) ? tenant : random.one(TENANTS);
  // A parent may be of the other tenant, as code that goes round the checks can leave it.
  for (const { model: parent, key, isRequired } of parentsOf(model)) {
    const other = isRequired || random.chance(0.7) ? random.one(rows[parent]) : undefined;
    row[key] = other?.[MODELS[parent].key[0]] ?? null;
  }
  return row;
}

/** Whether PostgreSQL would hold these rows. */
function isSound(rows, models = NAMES) {
  return models.every((model) => {
    const { unique } = MODELS[model];
    const taken = rows[model].flatMap((row) => [
      idOf(model, row),
      ...unique.filter((it) => row[it] !== null).map((it) => `${it} ${row[it]}`),
    ]);
    const hasParents = (row) =>
      parentsOf(model).every(({ model: parent, key, isRequired }) =>
        row[key] === null ? !isRequired : find(rows, parent, row[key]),
      );
    return new Set(taken).size === taken.length && rows[model].every(hasParents);
  });
}

const generateJoins = (random, { order, tag }) =>
  order.flatMap(({ id }) => random.some(tag, 0.3).map(({ slug }) => ({ A: id, B: slug })));

export function generateRows(random, { tenant }) {
  const rows = Object.fromEntries(NAMES.map((model) => [model, []]));
  rows.customer.push({ ...generateRow(random, tenant, rows, "customer"), id: "ann" });
  for (const model of NAMES) {
    for (let tries = TRIES[model]; tries > 0; tries--) {
      rows[model].push(generateRow(random, tenant, rows, model));
      if (!isSound(rows, [model])) rows[model].pop();
    }
  }
  return { ...rows, joins: generateJoins(random, rows) };
}

const joinsVisible = (seen, { A, B }) => find(seen, "order", A) && find(seen, "tag", B);

/** The rows that the caller sees, with a mark in each field that they do not. */
export function visiblePart({ sees }, rows) {
  const seen = {};
  for (const model of NAMES) {
    const { hideable, secret } = MODELS[model];
    seen[model] = rows[model]
      .filter((row) => sees(model, row, rows))
      .map((row) => {
        const hidden = [...secret, ...hideable.filter((it) => !sees(model, row, rows, it))];
        const marks = hidden.map((field) => [field, markFor(model, row, field)]);
        return { ...row, ...Object.fromEntries(marks) };
      });
  }
  return { ...seen, joins: rows.joins.filter((join) => joinsVisible(seen, join)) };
}

/** The other rows, by what `seen` holds. */
export function hiddenPart(rows, seen) {
  const hidden = (model) => rows[model].filter((row) => !find(seen, model, idOf(model, row)));
  return {
    ...Object.fromEntries(NAMES.map((model) => [model, hidden(model)])),
    joins: rows.joins.filter((join) => !joinsVisible(seen, join)),
  };
}

/**
 * Rows that look the same to the caller. Rules read related rows as they are, and cascades pass
 * through them. So on a visible row and its ancestors, keys stay, and all that a rule reads.
 */
export function generateTwin(random, policy, original) {
  const seen = visiblePart(policy, original);
  // A write to its parent could bring such a row into sight.
  const mayAppear = (model, row) => policy.sees(model, row) !== false;
  const anchored = new Set();
  const anchor = (model, row) => {
    if (!row || anchored.has(`${model} ${idOf(model, row)}`)) return;
    anchored.add(`${model} ${idOf(model, row)}`);
    for (const { model: parent, key } of parentsOf(model))
      if (parent !== "customer" && parent !== "product")
        anchor(parent, find(original, parent, row[key]));
  };
  for (const model of NAMES)
    for (const row of original[model]) if (mayAppear(model, row)) anchor(model, row);
  anchor("customer", find(original, "customer", "ann"));

  function changed(model, row, fresh) {
    const id = idOf(model, row);
    const shown = find(seen, model, id);
    if (!shown && mayAppear(model, row)) return row;
    const isFixed = (field) =>
      MODELS[model].key.includes(field) ||
      (shown && !isMark(shown[field])) ||
      (anchored.has(`${model} ${id}`) &&
        (policy.isRead(model, field) || ["orgId", "storeId", "parentId"].includes(field)));
    const free = Object.keys(row).filter((field) => !isFixed(field));
    const result = {
      ...row,
      ...Object.fromEntries(random.some(free, 0.7).map((it) => [it, fresh[it]])),
    };
    return shown || !mayAppear(model, result) ? result : row;
  }

  let rows = original;
  const attempt = (model, list, affected = [model]) => {
    if (isSound({ ...rows, [model]: list }, affected)) rows = { ...rows, [model]: list };
  };
  const fresh = (model) => generateRow(random, policy.tenant, rows, model);
  for (const model of NAMES.toReversed()) {
    for (const row of original[model]) {
      const others = rows[model].filter((it) => it !== row);
      if (!anchored.has(`${model} ${idOf(model, row)}`) && random.chance(0.5))
        attempt(model, others, NAMES);
      if (rows[model].includes(row)) attempt(model, [...others, changed(model, row, fresh(model))]);
    }
  }
  for (const model of NAMES) {
    for (const row of random.times(0, TRIES[model], () => fresh(model)))
      if (!mayAppear(model, row)) attempt(model, [...rows[model], row]);
  }
  const isSettled = ({ A, B }) =>
    [find(rows, "order", A), find(rows, "tag", B)].every(
      (row, at) => row && mayAppear(at === 0 ? "order" : "tag", row),
    );
  const joins = generateJoins(random, rows).filter((join) => !isSettled(join));
  return { ...rows, joins: [...original.joins.filter(isSettled), ...joins] };
}
