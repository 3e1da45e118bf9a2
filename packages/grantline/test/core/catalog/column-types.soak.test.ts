import fc from "fast-check";
import { defineCatalog, definePolicy } from "grantline";
import { casbinRequest } from "grantline/server";
import { beforeEach, expect, test } from "vitest";
import { soak } from "../../../../db/test/support/soak.ts";
import { z } from "zod";
import { implies } from "../../../src/core/analysis/implies.ts";
import { isPossible } from "../../../src/core/analysis/possible.ts";
import { readWrittenCondition } from "../../../src/core/conditions/check/check-condition.ts";
import { conditionInWords } from "../../../src/core/conditions/words/condition-words.ts";
import { and, not } from "../../../src/core/conditions/logic.ts";
import { scopeOf } from "../../../src/core/rules/rule-scope.ts";
import { allTypes } from "../../../src/core/snapshot/all-types.ts";
import { evaluatorOf } from "../../../src/core/snapshot/evaluator.ts";
import { insertRow } from "../../fixture/app.ts";
import {
  addOrder,
  addStore,
  allow,
  catalog as shop,
  createInstance,
  db,
  deny,
  member,
  refusal,
} from "../../fixture/shop/app.ts";
import { Prisma } from "../../fixture/shop/generated/prisma/client.ts";
import { seed } from "../../fixture/worlds.ts";

const RUNS = Number(process.env.TEST_DECISIONS ?? soak(3_200, 24_000)) / 400;

const UUID = "aaaaaaaa-0000-4000-8000-000000000001";
const TENANT = "7";

// The user borrows a model that has an attribute of each type.
const subject = { model: "Reading", attributes: ["label", "amount", "step", "counts", "level"] };
const catalog = defineCatalog({ ...shop.definition, subject });
const ann = {
  id: "ann",
  label: "a",
  amount: new Prisma.Decimal("0.10000000000000000001"),
  step: 5,
  counts: [5n, 9007199254740993n],
  level: Infinity,
};
const users = { find: async (ids) => ids.map((id) => ({ ...ann, id })) };
const grantline = createInstance({ catalog, users, verify: false });

const BIGS = [
  "0",
  "5",
  "-5",
  "9007199254740992",
  "9007199254740993",
  "9223372036854775807",
  "-9223372036854775808",
];
const DECIMALS = [
  "0",
  "0.1",
  "-0.1",
  "-5",
  "-5.1",
  "5",
  "10",
  "0.0000000001",
  "9007199254740993",
  "9007199254740992.0000000001",
];
const FINE = ["0.10000000000000000001", "0.10000000000000000002", "1e30", "-1e-30"];
const FLOATS = [
  "0",
  "5",
  "0.3",
  "0.30000000000000004",
  "-1.5",
  "1e308",
  "1.7e308",
  "1.2345678901234566e25",
  "9007199254740994",
];
const SHORT_FLOATS = ["0", "5", "0.3", "0.3000000000000001", "-1.5", "1e308", "1.7e308"];
// Before PostgreSQL 14, a numeric column cannot hold an infinity.
const [{ version }] =
  await db.$queryRaw`SELECT current_setting('server_version_num')::int AS version`;
const NOT_FINITE = version < 140_000 ? ["NaN"] : ["NaN", "Infinity", "-Infinity"];
const TIMES = ["2030-05-01T09:00:00.000", "2030-05-01T09:00:00.001", "1960-01-01T00:00:00.000"];
const LAST_TIME = "9999-12-31T23:59:59.999";
const JSON_VALUES = [
  "null",
  "5",
  "5.0",
  "-1.5",
  "0.30000000000000004",
  "1e400",
  '"5"',
  '"a"',
  '""',
  '"DbNull"',
  "true",
  "false",
  "[5]",
  "{}",
];

/** Each column's values, as PostgreSQL reads them. */
const COLUMNS = {
  products: {
    price: [...DECIMALS, "NaN"],
    stock: BIGS,
    labels: ["{}", "{a}", "{a,b}", '{A,""}', "{ann}"],
    details: [
      "null",
      "5",
      "[]",
      '"level"',
      "{}",
      '{"owner":[]}',
      '{"owner":"a"}',
      '{"owner":null}',
      ...JSON_VALUES.map((it) => `{"level":${it},"owner":{"name":${it}},"sale":${it}}`),
    ],
  },
  readings: {
    amount: [...DECIMALS, ...FINE, ...NOT_FINITE, "1e1000", "1e-2000"],
    level: [...FLOATS, ...NOT_FINITE],
    taken_at: [
      ...TIMES.flatMap((it) => [it, `${it}4`, `${it}999`]),
      LAST_TIME,
      "infinity",
      "-infinity",
    ],
    step: ["5", "-32768", "32767"],
    code: ["a", "abc", ""],
    counts: ["{}", "{5}", "{9007199254740992}", "{9007199254740993,0}"],
    states: ["{}", "{draft}", "{paid,review}"],
    peers: ["{}", `{${UUID}}`],
    raw: ["{}", ...JSON_VALUES.map((it) => `{"level":${it}}`)],
  },
};
const ROWS = 24;

async function insert(table, keys, keyOf) {
  const columns = Object.entries(COLUMNS[table]);
  const rows = Array.from({ length: ROWS }, (_, at) => {
    const values = columns.map(
      ([, pool]) => [...pool.map((it) => `'${it}'`), "NULL"][at % (pool.length + 1)],
    );
    return `(${keyOf(at)}, ${values})`;
  });
  await db.$executeRawUnsafe(
    `INSERT INTO ${table} (${keys}, ${columns.map(([name]) => name)}) VALUES ${rows}`,
  );
}

beforeEach(async () => {
  await insert("products", "sku, org_id", (at) => `${at}, '${TENANT}'`);
  await insert(
    "readings",
    "serial, meter, label, site_id",
    (at) => `${at}, '${UUID}', 'a', ${TENANT}`,
  );
  const { id: orderId } = await addOrder(await addStore("main"));
  const line = (_, position) => ({
    orgId: TENANT,
    orderId,
    position,
    sku: position < ROWS ? position : null,
  });
  await db.line.createMany({ data: Array.from({ length: ROWS + 1 }, line) });
});

const TABLES = {
  products: { model: "product", key: "sku" },
  readings: { model: "reading", key: "serial" },
  lines: { model: "line", key: "position", include: { product: true } },
};

const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, it) => (typeof it === "bigint" ? String(it) : it)));

async function install(changes, instance = grantline) {
  await db.$executeRawUnsafe("DELETE FROM casbin_rule");
  await instance.change(changes, { author: "test" });
}

/** The rows that Ann may edit, once the list, the check, the browser and stock Casbin have agreed on them. */
async function editable(resource, user = ann) {
  const { model, key, include } = TABLES[resource];
  const access = await grantline.accessFor({ userId: user.id, tenant: TENANT });
  const casbin = await grantline.enforcer();
  const inBrowser = evaluatorOf(asJson(access.snapshot()), allTypes);
  const found = await db[model].findMany({
    where: access.where("edit", resource),
    select: { [key]: true },
  });
  const rows = await db[model].findMany({ include, orderBy: { [key]: "asc" } });
  return rows.filter((record) => {
    const { allowed, code } = access.decide("edit", resource, record);
    const check = { user, tenant: TENANT, action: "edit", resource, record };
    const decisions = [record, asJson(record)].map((it) =>
      inBrowser("edit", resource, it, undefined, 0),
    );
    const answers = {
      list: found.some((it) => it[key] === record[key]),
      // Casbin is not asked about a value that cannot be read, and JSON turns NaN into null.
      ...(code !== "bad-record" && {
        casbin: casbin.enforceSync(...casbinRequest(catalog, check)),
      }),
      ...(user === ann && { browser: decisions[0].allowed }),
      ...(user === ann && code !== "bad-record" && { json: decisions[1].allowed }),
    };
    if (Object.values(answers).some((it) => it !== allowed))
      expect.fail(`${code}, but ${JSON.stringify(answers)} for ${JSON.stringify(asJson(record))}`);
    return allowed;
  });
}

const seeing = ["products", "readings", "lines"].map((it) => allow("ann", "show", it));

async function matching(resource, when) {
  await install([...seeing, allow("ann", "edit", resource, { when })]);
  return editable(resource);
}

const oneOf = (values) => fc.constantFrom(...values);
const quoted = (values) => values.map((it) => `'${it}'`);
const EQUALITY = ["==", "!="];
const ORDER = [...EQUALITY, "<", "<=", ">", ">="];
const exacts = [
  ...new Set([...BIGS, ...DECIMALS, ...FINE]),
  "9223372036854775808",
  "-9007199254740992.5",
  "4.5",
];

const compared = (path, operators, values, variables = []) =>
  fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(oneOf(operators), oneOf([...values, ...variables]))
        .map((it) => `${path} ${it.join(" ")}`),
    },
    { weight: 1, arbitrary: oneOf(EQUALITY).map((it) => `${path} ${it} null`) },
    {
      weight: 2,
      arbitrary: fc
        .array(oneOf([...values, "null"]), { minLength: 1, maxLength: 3 })
        .map((it) => `${path} in [${it}]`),
    },
  );
const holding = (path, items) => oneOf(items).map((it) => `${it} in ${path}`);

const onProduct = (at) => [
  compared(`${at}.price`, ORDER, exacts, ["user.amount", "user.step"]),
  compared(`${at}.stock`, ORDER, exacts, ["user.amount", "user.step"]),
  fc.constant(`${at}.stock in user.counts`),
  holding(`${at}.labels`, [...quoted(["a", "b", "", "x,y"]), "user.id", "user.label"]),
  compared(`${at}.details.level`, ORDER, SHORT_FLOATS, ["user.step"]),
  compared(`${at}.details.owner.name`, EQUALITY, quoted(["a", "5", "", "DbNull"]), ["user.label"]),
  compared(`${at}.details.sale`, EQUALITY, ["true", "false"]),
];
const TESTS = {
  products: onProduct("record"),
  lines: onProduct("record.product"),
  readings: [
    compared("record.amount", ORDER, exacts, ["user.amount"]),
    compared("record.level", ORDER, FLOATS, ["user.level"]),
    compared(
      "record.takenAt",
      ORDER,
      [...TIMES, LAST_TIME].map((it) => `date('${it}Z')`),
    ),
    compared("record.step", ORDER, ["5", "4.5", "32767", "32768", "-32769"]),
    compared("record.code", EQUALITY, quoted(["a", "a  ", "abc", "abc ", ""])),
    holding("record.counts", [...exacts, "user.step", "user.amount"]),
    holding("record.states", [...quoted(["draft", "paid"]), "user.label"]),
    holding("record.peers", [`'${UUID}'`, "user.label"]),
    compared("record.raw.level", ORDER, SHORT_FLOATS),
  ],
};

function conditionsOn(resource) {
  const one = fc
    .tuple(fc.oneof(...TESTS[resource]), fc.boolean())
    .map(([it, isNegated]) => (isNegated ? `not (${it})` : it));
  return fc.oneof(
    one,
    fc.tuple(one, oneOf(["and", "or"]), one).map((it) => it.join(" ")),
  );
}

test.each(Object.keys(TESTS))(
  "the list, the check, the browser and Casbin agree on %s",
  async (resource) => {
    const scope = scopeOf(catalog.schema, resource, "edit");
    const conditions = conditionsOn(resource);
    let allowed = 0;
    await fc.assert(
      fc.asyncProperty(conditions, fc.option(conditions, { freq: 2 }), async (when, unless) => {
        await install([
          ...seeing,
          allow("ann", "edit", resource, { when }),
          ...(unless ? [deny("ann", "edit", resource, { when: unless })] : []),
        ]);
        const { length } = await editable(resource);
        allowed += length;

        // What the console shows must be the same rule, and the analysis must not rule out a row that exists.
        const [given, denied] = [when, unless ?? "false"].map((it) =>
          readWrittenCondition(it, scope),
        );
        const listed = (await grantline.listPolicy()).rules.find(
          (it) => it.action === "edit" && it.effect === "allow",
        );
        expect(implies(readWrittenCondition(listed.when ?? "true", scope), given)).toBe(true);
        if (length === 0) return;
        expect(isPossible(and([given, not(denied)]), scope)).toBe(true);
        expect(implies(given, denied)).toBe(false);
      }),
      { seed, numRuns: RUNS, endOnFailure: true },
    );
    expect(allowed).toBeGreaterThan(RUNS);
  },
);

test.each([
  ["products", "stock", "record.stock == 9007199254740993", ["9007199254740993"]],
  [
    "products",
    "stock",
    "record.stock > 9007199254740992 and record.stock < 9007199254740993.5",
    ["9007199254740993"],
  ],
  [
    "products",
    "stock",
    "record.stock < -4.5 and record.stock > -1e30",
    ["-5", "-9223372036854775808"],
  ],
  [
    "products",
    "price",
    "record.price > 9007199254740992 and record.price < 9007199254740993",
    ["9007199254740992.0000000001"],
  ],
  ["products", "price", "record.price < -5", ["-5.1"]],
  ["products", "labels", "not ('a' in record.labels)", ["", "A,", "ann"]],
  ["products", "labels", "user.id in record.labels", ["ann"]],
  ["readings", "amount", "record.amount == user.amount", ["0.10000000000000000001"]],
  ["readings", "amount", "record.amount > 1e20", ["1e+30"]],
  ["readings", "level", "record.level > 1e100", ["1e+308"]],
  [
    "readings",
    "level",
    "record.level in [0.30000000000000004, 1.2345678901234566e25]",
    ["0.30000000000000004", "1.2345678901234566e+25"],
  ],
  ["readings", "code", "record.code in ['a', 'abc']", ["abc"]],
  ["readings", "step", "record.step > 5 and record.step < 100000", ["32767"]],
])("%s: %s meets %s", async (resource, field, when, values) => {
  const rows = await matching(resource, when);
  expect(new Set(rows.map((it) => String(it[field])))).toEqual(new Set(values));
});

test("a time is compared by its millisecond", async () => {
  for (const time of TIMES) {
    for (const operator of ["==", ">", "<="]) {
      const rows = await matching("readings", `record.takenAt ${operator} date('${time}Z')`);
      expect(rows.filter((it) => +it.takenAt === Date.parse(`${time}Z`)).length >= 3).toBe(
        operator !== ">",
      );
    }
  }
});

test("the list leaves out a value that the check cannot read", async () => {
  for (const field of ["level", "amount", "takenAt", "raw.level"])
    expect((await matching("readings", `record.${field} != null`)).length).toBeLessThan(ROWS - 2);
});

test("a missing Json path is null, and a value of another type slips past no deny", async () => {
  await install([
    ...seeing,
    allow("ann", "edit", "products"),
    deny("ann", "edit", "products", { when: "record.details.level >= 0" }),
  ]);
  const levels = (await editable("products")).map(({ details }) => details?.level ?? null);
  expect(new Set(levels)).toEqual(new Set([null, -1.5]));
  expect(levels.length).toBeGreaterThan(9);
});

test.each([
  ["record.details.level == null", { details: undefined }],
  ["not ('a' in record.labels)", { labels: undefined }],
  ["not ('a' in record.labels)", { labels: "b" }],
  ["not ('5' in record.labels)", { labels: [5] }],
  ["record.stock != 9007199254740993", { stock: 2 ** 53 }],
])("%s denies a record with %j", async (when, fields) => {
  await install([allow("ann", "edit", "products", { when })]);
  const access = await grantline.accessFor({ userId: "ann", tenant: TENANT });
  expect(access.decide("edit", "products", { orgId: TENANT, ...fields }).code).toBe("bad-record");
});

test("a share keeps its sharer's exact limits", async () => {
  const when = "record.amount <= user.amount and not (user.step in record.counts)";
  await install([
    allow("ann", "share", "readings"),
    allow("ann", "edit", "readings", { when }),
    member("bob", "staff"),
  ]);
  const [row] = await db.reading.updateManyAndReturn({
    where: { serial: 0 },
    data: { amount: ann.amount },
  });
  const access = await grantline.accessFor({ userId: "ann", tenant: TENANT });
  await access.share("readings", row, { action: "edit", to: { user: "bob" } });
  expect(await editable("readings", { ...ann, id: "bob" })).toEqual([row]);
  await db.reading.updateMany({ data: { amount: "0.10000000000000000002" } });
  expect(await editable("readings", { ...ann, id: "bob" })).toEqual([]);
});

test.each([
  ["readings", "record.opensAt < now", "in a way of its own"],
  ["readings", "record.fee > 5", "in a way of its own"],
  ["readings", "record.address == '10.0.0.1'", "in a way of its own"],
  ["readings", "5 in record.weights", 'cannot read "record.weights"'],
  ["readings", "record.amount < user.level", "cannot be compared exactly"],
  ["readings", "record.step < user.amount", "cannot be compared exactly"],
  ["readings", "record.amount < 1e-300", "at most 200 digits"],
  ["readings", "record.amount == 'a'", "is not a number"],
  ["readings", "record.label in record.peers", "Prisma cannot compare"],
  ["products", "record.photo == null", 'cannot read "record.photo"'],
  ["products", "record.details == null", 'cannot read "record.details"'],
  ["products", "record.details.other == 1", "is unknown"],
  ["products", "record.details.level == 'a'", "is a number"],
  ["products", "record.details.level > 0.30000000000000004", "more than 16 digits"],
  ["products", "record.details.level > user.level", "more than 16 digits"],
  ["products", "record.labels == null", "is a list"],
  ["products", "null in record.labels", "null"],
])("%s: %s is refused when it is written", async (resource, when, message) => {
  await expect(install([allow("ann", "edit", resource, { when })])).rejects.toMatchObject(
    refusal("BAD_REQUEST", message),
  );
});

test.each([
  "r.obj.attrs.stock != 9007199254740993",
  "exact(r.obj.attrs.stock) != 5",
  "exact(r.obj.attrs.stock) != exact(9007199254740993)",
  "exact(r.obj.attrs.name) != null",
  "!('a' in r.obj.attrs.labels)",
])("a stored condition that Casbin would read otherwise grants nothing: %s", async (condition) => {
  await insertRow("p", "user:ann", "*", "products", "edit", condition, "allow");
  expect(await editable("products")).toEqual([]);
});

test("the builder writes each type, and the words say it", () => {
  const [{ rule }] = definePolicy(catalog, ({ user }) =>
    user("ann").allow("edit", "products", {
      when: ({ record }) =>
        record.price
          .lt("0.10000000000000000001")
          .and(record.price.gt(new Prisma.Decimal("1e-9")))
          .and(record.stock.eq(9007199254740993n))
          .and(record.labels.has("a"))
          .and(record.details.level.gte(3)),
    }),
  );
  const scope = scopeOf(catalog.schema, "products", "edit");
  expect(conditionInWords(readWrittenCondition(rule.when, scope), scope)).toBe(
    "the price is less than 0.10000000000000000001 and the price is more than 0.000000001 and the stock is 9007199254740993 and “a” is one of the labels and the details’s level is at least 3",
  );
});

test("the analysis finds a value between two bounds that one double stands for", () => {
  const scope = scopeOf(catalog.schema, "readings", "edit");
  const read = (text) => readWrittenCondition(text, scope);
  expect(
    isPossible(read("record.amount > 0.1 and record.amount < 0.10000000000000000001"), scope),
  ).toBe(true);
  expect(
    implies(read("record.amount == 9007199254740993"), read("record.amount <= 9007199254740992")),
  ).toBe(false);
});

test.each([
  { "name.a": "string" },
  { details: "string" },
  { "details.0": "string" },
  { "details.a": "date" },
  { "details.a": "string", "details.a.b": "string" },
])("the catalog refuses the Json path %j", (json) => {
  const resources = { products: { ...shop.definition.resources.products, json } };
  expect(() => defineCatalog({ ...shop.definition, resources })).toThrow("Catalog, products");
});

test("a zod catalog lists what it allows, and its other fields stay unread", async () => {
  const record = z.object({
    id: z.string(),
    level: z.number().nullable(),
    takenAt: z.date().nullable(),
    step: z.number().nullable(),
    counts: z.array(z.bigint()),
    serial: z.bigint(),
  });
  const instance = createInstance({
    catalog: defineCatalog({
      subject: z.object({ id: z.string() }),
      resources: { readings: { record, actions: ["show"] } },
    }),
    models: { readings: "reading" },
    users,
  });
  const rows = await db.reading.findMany({ omit: { counts: true }, orderBy: { serial: "asc" } });
  for (const when of [
    "record.level > 1",
    "record.step < 5.5",
    `record.takenAt > date('${TIMES[0]}Z')`,
  ]) {
    await install([allow("ann", "show", "readings", { when })], instance);
    const access = await instance.accessFor({ userId: "ann" });
    const query = {
      where: access.where("show", "readings"),
      omit: { counts: true },
      orderBy: { serial: "asc" },
    };
    const allowed = rows.filter((row) => access.can("show", "readings", { ...row, id: "a" }));
    expect(await db.reading.findMany(query)).toEqual(allowed);
    expect(allowed).not.toEqual([]);
  }
  await expect(
    install([allow("ann", "show", "readings", { when: "record.serial > 5" })], instance),
  ).rejects.toMatchObject(refusal("BAD_REQUEST", "generated schema"));
});
