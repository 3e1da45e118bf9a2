// Generated policies, with what they mean by the manual.
import { allow, deny, member } from "../../../fixture/shop/app.ts";
import { find, idOf, MODELS, NAMES, TENANTS } from "./models.ts";

const PATHS = {
  customer: ["id", "name", "region", "email", "passwordHash"],
  profile: ["listed", "customerId"],
  store: ["open", "open", "ownerId", "parent.open", "parent.ownerId"],
  order: ["state", "trashed", "rank", "margin", "customerId", "store.open", "store.ownerId"],
  product: ["name"],
  line: ["quantity", "note", "order.state", "order.margin", "order.store.open"],
  tag: ["shown"],
};

const literal = (value) => (typeof value === "string" ? `'${value}'` : String(value));

// A test gives true or false. It gives nothing if it reads a related row and has no `rows`.
const not = (value) => (value === undefined ? value : !value);
const any = (values) => values.includes(true) || (values.includes(undefined) ? undefined : false);
const all = (values) => not(any(values.map(not)));

function comparison(random, model, reads) {
  const path = random.one(PATHS[model]);
  const steps = path.split(".");
  const field = steps.pop();
  const relations = steps.map((step) => {
    const relation = MODELS[model].relations[step];
    model = relation.model;
    return relation;
  });
  reads.add(`${model}.${field}`);
  const values = MODELS[model].fields[field];
  const [value, other] = [random.one(values), random.one(values.filter((it) => it !== null))];
  const [text, holds] = values.includes("ann")
    ? random.one([
        ["== user.id", (it) => it === "ann"],
        ["!= user.id", (it) => it !== "ann"],
      ])
    : random.one([
        [`== ${literal(value)}`, (it) => it === value],
        [`!= ${literal(value)}`, (it) => it !== value],
        typeof other === "number"
          ? [`<= ${other}`, (it) => it !== null && it <= other]
          : [`!= ${literal(other)}`, (it) => it !== other],
      ]);
  const test = (row, rows) => {
    if (!rows && relations.length > 0) return undefined;
    for (const { model, key } of relations) row = row && find(rows, model, row[key]);
    return holds(row?.[field] ?? null);
  };
  return { text: `record.${path} ${text}`, test };
}

function condition(random, model, reads, depth = 0) {
  if (depth === 2 || random.chance(0.65)) return comparison(random, model, reads);
  const [a, b] = random.times(2, 2, () => condition(random, model, reads, depth + 1));
  return random.one([
    { text: `not (${a.text})`, test: (...it) => not(a.test(...it)) },
    { text: `(${a.text}) and (${b.text})`, test: (...it) => all([a.test(...it), b.test(...it)]) },
    { text: `(${a.text}) or (${b.text})`, test: (...it) => any([a.test(...it), b.test(...it)]) },
  ]);
}

/** Ann asks, in one of the tenants. She is staff there, and a guest only in the other. */
export function generatePolicy(random) {
  const [tenant, elsewhere] = random.chance(0.5) ? TENANTS : TENANTS.toReversed();
  const reads = new Set();
  const rules = [];
  for (const model of NAMES) {
    const { fields, key, hideable } = MODELS[model];
    const when = () => condition(random, model, reads);
    const record = () => key.map((field) => random.one(fields[field])).join(":");
    const add = (odds, effect, action, rest = () => ({})) => {
      if (!random.chance(odds)) return;
      rules.push({ model, effect, action, who: random.one(["ann", "role:staff"]), ...rest() });
    };
    const perhaps = (odds) => (random.chance(odds) ? { when: when() } : {});
    const ofFields = (names) => () => ({ fields: random.few(names, 1, 2), ...perhaps(0.7) });

    add(0.97, allow, "show", () => perhaps(0.5));
    add(0.3, allow, "show", () => perhaps(1));
    add(0.3, deny, "show", () => perhaps(1));
    add(0.3, allow, "show", () => ({ record: record(), tenant }));
    add(0.4, deny, "show", () => ({ record: record(), tenant }));
    if (hideable.length > 0) {
      add(0.45, deny, "show", ofFields(hideable));
      add(0.15, allow, "show", ofFields(hideable));
    }
    const settable = Object.keys(fields).filter((it) => !key.includes(it) && it !== "orgId");
    for (const action of ["create", "edit", "delete"]) {
      add(0.95, allow, action, () => perhaps(0.2));
      add(0.1, deny, action, () => perhaps(1));
      if (action !== "delete") add(0.15, deny, action, ofFields(settable));
      if (action !== "create") add(0.15, deny, action, () => ({ record: record(), tenant }));
    }
    // None of these is about her here.
    add(0.3, random.one([allow, deny]), "show", () =>
      random.one([{ who: "bob" }, { who: "role:guest" }, { tenant: elsewhere }]),
    );
  }
  const changes = [
    member("ann", "staff", random.chance(0.5) ? { tenant } : {}),
    member("ann", "guest", { tenant: elsewhere }),
    deny("ann", "delete", "customers", { when: "record.id == user.id" }),
    ...rules.map(({ model, effect, action, who, when, ...rest }) =>
      effect(who, action, MODELS[model].resource, { ...rest, ...(when && { when: when.text }) }),
    ),
  ];
  const shows = rules.filter(
    (it) => it.action === "show" && /ann|staff/.test(it.who) && it.tenant !== elsewhere,
  );

  /** Whether she sees a row, or a hideable field of it. With no `rows`, the answer may be open. */
  function sees(model, row, rows, field) {
    if ((row.orgId ?? tenant) !== tenant) return false;
    const matches = (effect) =>
      shows
        .filter((it) => it.model === model && it.effect === effect)
        .filter(({ record }) => record === undefined || record === idOf(model, row))
        .filter(({ fields }) => !fields || (field ? fields.includes(field) : effect === allow))
        .map(({ when }) => (when ? when.test(row, rows) : true));
    return all([any(matches(allow)), not(any(matches(deny)))]);
  }

  const mayHide = (model, field) =>
    MODELS[model].secret.includes(field) ||
    (MODELS[model].hideable.includes(field) &&
      shows.some(
        (it) => it.model === model && it.fields?.includes(field) === (it.effect === deny),
      ));
  return {
    tenant,
    changes,
    sees,
    mayHide,
    isRead: (model, field) => reads.has(`${model}.${field}`),
  };
}
