import { defineCatalog } from "grantline";
import { describe, expect, test } from "vitest";
import { catalog } from "../../fixture/drive/roles-catalog.ts";

const { definition } = catalog;
const [SEATS] = definition.roles;

describe("the catalog refuses", () => {
  test.each([
    [{ from: "Seats" }, 'no model "Seats". Did you mean "Seat"?'],
    [{ user: "team.seat.userId" }, '"seat" is no relation of Team'],
    [{ role: "rank" }, '"rank" is no field of Seat'],
    [{ tenant: undefined }, "write `tenant: null`"],
    [{ user: "blockedAt" }, "must be one String, Int or BigInt"],
    [{ role: "user.isStaff", names: undefined }, "say in `names`"],
    [{ names: { OWNER: "owner" } }, 'cannot hold "OWNER"'],
    [{ names: { ADMIN: "" } }, "a role's name is text"],
    [{ separator: "," }, "a column of plain text"],
    [{ role: { fixed: "member" } }, "a fixed role takes no"],
    [{ where: { blockedAt: undefined } }, 'the filter on "blockedAt"'],
    [{ where: { blockedAt: { lt: 5 } } }, "must be a value, null, { not } or { in }"],
    [{ where: { role: { not: "admin" } } }, 'cannot compare that Rank with "admin"'],
    [{ filter: {} }, 'no option "filter"'],
    [{ waysIn: { "seats.join": ["member"] } }, "is no action on records"],
    [{ waysIn: { "seats.accept": ["owner"] } }, 'Seat gives no role "owner"'],
  ])("%o", (change, message) => {
    expect(() => defineCatalog({ ...definition, roles: [{ ...SEATS, ...change }] })).toThrow(
      message,
    );
  });
});

test("a catalog with no tenants takes no tenant, and needs none", () => {
  const plain = (source) =>
    defineCatalog({
      ...definition,
      resources: { users: definition.resources.users },
      roles: [source],
    });
  const ranks = { from: "User", user: "id", role: "rank" };
  expect(() => plain({ ...ranks, tenant: "name" })).toThrow("no resource in the catalog has one");
  expect(plain(ranks).schema.roleSources[0].role.names.get("team manager")).toBe("MANAGER");
});
