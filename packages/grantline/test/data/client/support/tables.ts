// Puts rows into a database and reads them back, in one round trip each, and not through Prisma.
import pg from "pg";
import { afterAll } from "vitest";
import { apply, db } from "../../../fixture/shop/app.ts";
import { MODELS, NAMES } from "./models.ts";

const TABLES = [...NAMES.map((it) => [it, MODELS[it].resource]), ["joins", '"_OrderToTag"']];

const columnOf = (model, field) =>
  model === "store" && field === "id"
    ? "store_id"
    : field.replace(/(?<=[a-z])[A-Z]/g, (it) => `_${it.toLowerCase()}`);
const fieldsOf = (model) => (model === "joins" ? ["A", "B"] : Object.keys(MODELS[model].fields));
const columnsOf = (model) => fieldsOf(model).map((it) => `"${columnOf(model, it)}"`);

// A refused write uses up numbers too, so each starts from the same ones.
const RESTART = "setval('orders_id_seq', 500), setval('products_sku_seq', 500)";
const READ = `SELECT ${TABLES.map(([model, table]) => {
  const columns = columnsOf(model).map((it, at) => `${it} AS "${fieldsOf(model)[at]}"`);
  const rows = `SELECT ${columns} FROM ${table} ORDER BY 1, 2`;
  return `(SELECT coalesce(json_agg(t), '[]') FROM (${rows}) t) AS "${model}"`;
})}, (SELECT md5(string_agg(t::text, '' ORDER BY t::text)) FROM
  (SELECT ptype, v0, v1, v2, v3, v4, v5 FROM casbin_rule) t) AS policy, ${RESTART}`;

function literal(value) {
  if (value === null) return "NULL";
  if (Array.isArray(value)) return `'{${value}}'`;
  return `'${typeof value === "object" ? JSON.stringify(value) : value}'`;
}

export async function tablesAt(url) {
  const client = new pg.Client(url);
  await client.connect();
  afterAll(() => client.end());
  // No foreign key is checked, so a copy can keep the key of a parent that it lacks.
  await client.query("SET session_replication_role = replica");
  return {
    async load(rows) {
      const statements = TABLES.map(([model, table]) => {
        const values = rows[model].map(
          (row) => `(${fieldsOf(model).map((it) => literal(row[it]))})`,
        );
        const insert = `INSERT INTO ${table} (${columnsOf(model)}) VALUES ${values};`;
        return `DELETE FROM ${table}; ${values.length > 0 ? insert : ""}`;
      });
      await client.query(`${statements.join("")} SELECT ${RESTART}`);
    },
    /** All rows, and a digest of the stored policy. */
    async read() {
      const { setval: _, ...rows } = (await client.query({ name: "read", text: READ })).rows[0];
      return rows;
    },
    /** Dead rows would slow a long run down. */
    tidy: () => client.query(`VACUUM ${TABLES.map(([, table]) => table)}`),
  };
}

export async function storePolicy({ changes }) {
  await db.$executeRawUnsafe("DELETE FROM casbin_rule");
  await apply(changes);
}
