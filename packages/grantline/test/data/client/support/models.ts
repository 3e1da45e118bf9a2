// The shop as the tests know it, written out so that nothing here depends on the library.
const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);

export const TENANTS = ["acme", "globex"];
export const storeId = (number) => `abcdef00-0000-4000-8000-${String(number).padStart(12, "0")}`;

const PEOPLE = ["ann", "bob", "cy", "di", "ed"];
const STORES = upTo(8).map(storeId);
const ORDERS = upTo(12);
const SKUS = upTo(7);
const WORDS = ["a", "ab", "abc", "B", "ba", ""];
const NUMBERS = [null, 1, 2, 3];
const FLAGS = [true, true, false];

const toOne = (model, key, back, isRequired = false) => ({ model, key, back, isRequired });
const toMany = (model, back) => ({ model, back, isList: true });

/** Parents come first. Each field has the few values that it takes, so that filters and keys meet. */
export const MODELS = {
  customer: {
    key: ["id"],
    unique: ["email"],
    hideable: ["email"],
    secret: ["passwordHash"],
    fields: {
      id: PEOPLE,
      name: WORDS,
      email: [null, ...upTo(9).map((it) => `${it}@shop`)],
      region: [null, "north", "south"],
      passwordHash: [null, ...WORDS],
    },
    relations: {
      orders: toMany("order", "customer"),
      profile: { model: "profile", back: "customer" },
    },
  },
  profile: {
    key: ["customerId"],
    fields: { customerId: PEOPLE, bio: WORDS, listed: FLAGS },
    relations: { customer: toOne("customer", "customerId", "profile", true) },
  },
  store: {
    key: ["id"],
    unique: ["name"],
    hideable: ["ownerId"],
    fields: {
      id: STORES,
      orgId: TENANTS,
      name: [...WORDS, ..."cdefghijkl"],
      open: FLAGS,
      ownerId: [null, "ann", "bob"],
      parentId: [null, ...STORES],
    },
    relations: {
      parent: toOne("store", "parentId", "branches"),
      branches: toMany("store", "parent"),
      orders: toMany("order", "store"),
      products: toMany("product", "store"),
    },
  },
  order: {
    key: ["id"],
    unique: ["token"],
    hideable: ["margin", "customerId"],
    secret: ["token"],
    fields: {
      id: ORDERS,
      orgId: TENANTS,
      title: WORDS,
      state: ["draft", "review", "paid"],
      rank: NUMBERS,
      margin: NUMBERS,
      token: [null, ...upTo(30).map((it) => `t${it}`)],
      trashed: [false, false, true],
      storeId: STORES,
      customerId: [null, ...PEOPLE],
    },
    relations: {
      store: toOne("store", "storeId", "orders", true),
      customer: toOne("customer", "customerId", "orders"),
      lines: toMany("line", "order"),
      tags: toMany("tag", "orders"),
    },
  },
  product: {
    key: ["sku"],
    fields: {
      sku: SKUS,
      orgId: TENANTS,
      name: WORDS,
      price: [null, 0.5, 2, 10],
      stock: NUMBERS,
      labels: [[], ["a"], ["a", "b"]],
      details: [{}, { size: "ab" }, { size: "abc" }, { size: 2 }],
      storeId: [null, ...STORES],
    },
    relations: { store: toOne("store", "storeId", "products"), lines: toMany("line", "product") },
  },
  line: {
    key: ["orderId", "position"],
    hideable: ["note"],
    fields: {
      orderId: ORDERS,
      position: [1, 2, 3],
      orgId: TENANTS,
      quantity: [1, 2, 3],
      note: [null, ...WORDS],
      sku: [null, ...SKUS],
    },
    relations: {
      order: toOne("order", "orderId", "lines", true),
      product: toOne("product", "sku", "lines"),
    },
  },
  tag: {
    key: ["slug"],
    fields: { slug: [..."uvwxyz"], orgId: TENANTS, shown: FLAGS },
    relations: { orders: toMany("order", "tags") },
  },
};
for (const [name, model] of Object.entries(MODELS))
  MODELS[name] = { unique: [], hideable: [], secret: [], resource: `${name}s`, ...model };

export const NAMES = Object.keys(MODELS);

/** These have filters of their own, and no order. */
export const isScalar = (field) => field !== "labels" && field !== "details";

export const idOf = (model, row) => MODELS[model].key.map((field) => row[field]).join(":");

export const find = (rows, model, id) => rows[model].find((it) => idOf(model, it) === String(id));

/** The relations whose key a model holds. */
export const parentsOf = (model) => Object.values(MODELS[model].relations).filter(({ key }) => key);
