// What the schemas of real apps have, and tidy examples lack.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { HEADER, initHere } from "./apps.ts";
import {
  folderWith,
  ofTeams,
  reportOn,
  run,
  schemaOf,
  tenantsIn,
  writtenFor,
} from "./schema-reports.ts";

const reasonsIn = ({ leftOut }) => Object.fromEntries(leftOut.map((it) => [it.model, it.reason]));
const fieldsIn = ({ resources }) =>
  Object.fromEntries(resources.map((it) => [it.model, it.fields.slice(1)]));

describe("secrets", () => {
  test("links, settings and names in one piece stay on the server", async () => {
    const secret = `adminUrlId guestId accessKeyId oidcConfig secretkey invitecode token2 secretText
      encryptedName presignedUrl envVars`.split(/\s+/);
    const report = await reportOn([
      `Poll: ${secret.map((it) => `${it} String`).join(", ")}, resetToken Int, signatureLevel String, maxToken Int`,
      "SsoSetup: providerOptions Json, certCache Bytes, eventKey String, publicKey String",
      "HashedLink: link String",
      "Share: slug String",
      "PushSubscription: endpoint String",
      "Country: name String, code String",
    ]);
    expect(fieldsIn(report)).toEqual({
      Poll: ["signatureLevel", "maxToken"],
      SsoSetup: ["publicKey"],
      HashedLink: [],
      Share: [],
      PushSubscription: [],
      Country: ["name", "code"],
    });
  });

  test("a comment can tell", async () => {
    const report = await run(`${HEADER}model Mailer {
      id String @id // not encrypted
      // Encrypted JSON.
      blob String
      sealed String /// @encrypted
      sender String // plain, non-secret
      site String @default("https://example.com/secret")
    }`);
    expect(fieldsIn(report)).toEqual({ Mailer: ["sender", "site"] });
  });

  test("a foreign key that copies one is secret too, and its parent stays", async () => {
    const text = `${HEADER}model Team {
      id String @id
      inviteCode String @unique
      joins Join[]
    }
    model Join {
      id String @id
      via String
      team Team @relation(fields: [via], references: [inviteCode])
    }`;
    const report = await run(text, "--tenant-model", "Team");
    expect(fieldsIn(report)).toEqual({ Team: [] });
    expect(reasonsIn(report)).toEqual({ Join: `its "via" copies a secret of Team` });
    expect(fieldsIn(await run(text, "--no-tenant-field", "--models", "Join"))).toEqual({
      Join: [],
    });
  });
});

describe("the way to the tenant", () => {
  test("is through the parent that a row is deleted with, though another is nearer", async () => {
    const report = await ofTeams([
      "Kind: team Team",
      "Booking: kind Kind",
      "Login: team Team",
      "Reference: login? Login, booking? Booking Cascade",
    ]);
    expect(tenantsIn(report).Reference).toBe("booking.kind.teamId");
  });

  test("does not make a user's private rows the team's", async () => {
    const report = await ofTeams([
      "Template: team Team",
      "Mailbox: user User",
      "Rule: mailbox Mailbox, template? Template Cascade",
      "Run: rule Rule",
    ]);
    expect(tenantsIn(report)).toMatchObject({ Rule: null, Run: null });
  });

  test("is no column that only has the usual name", async () => {
    const text = `${schemaOf(["User", "Team: slug String @unique, pages Page[]", "Site: team Team"])}
      model Page {
        id String @id
        teamId String
        team Team @relation(fields: [teamId], references: [slug])
      }`;
    expect(tenantsIn(await run(HEADER + text, "--tenant-model", "Team")).Page).toBe("team.id");
    const report = await ofTeams(["Site: team Team", "SlackApp: site Site, teamId String"]);
    expect(tenantsIn(report).SlackApp).toBe("site.teamId");
  });

  test("if there is none, a row under a tenant is left out, and not shared by all", async () => {
    const report = await reportOn(
      [
        "User",
        "Org",
        "OrgNote: org Org, user User",
        "Team: org Org",
        "A: team Team",
        "B: a A",
        "C: b B",
        "D: c C",
        "E: d D",
        "Deep: e E, user User",
        "Site: team Team",
        "Visit: siteId String, user User",
        "Theme: user User",
      ],
      ...["--tenant-model", "Team"],
    );
    expect(reasonsIn(report)).toEqual({
      Org: expect.stringContaining("it is above the tenant"),
      OrgNote: expect.stringContaining("it belongs to Org"),
      Deep: expect.stringContaining("too many relations away"),
      Visit: expect.stringContaining("siteId would lead"),
    });
  });
});

test("the starter's members see no colleague's own rows, and a creator keeps nothing", () => {
  const { policy, catalog } = writtenFor(
    [
      "User: constructor String",
      "Team",
      "Doc: team? Team, user? User, createdBy? User",
      "Chat: doc Doc, user User, @@unique([userId, docId])",
      "Notification: team Team, recipient User",
      "Mailbox: user User",
      "Letter: mailbox Mailbox",
    ],
    { tenantModel: "Team" },
  );
  const ofAll = [...policy.matchAll(/"member"\)\.allow\(\["list", "show"\], "(\w+)"/g)];
  expect(ofAll.map(([, name]) => name)).toEqual(["teams", "docs"]);
  expect(policy).toContain("record.userId.eq(user.id).and(record.teamId.eq(null))");
  expect(policy).not.toContain("createdById");
  expect(catalog).not.toMatch(/follows|constructor/);
});

test("every model is accounted for: views with keys, ignored tables and twin names", async () => {
  const report = await run(`\uFEFFgenerator client {
      provider = "prisma-client-js"
      previewFeatures = ["views"]
    }
    datasource db {
      provider = "postgres"
      url = env("DATABASE_URL")
    }
    ${schemaOf([`Event: vector Unsupported("vector(3)")?`, "Events"])}
    model Old {
      name String
      @@ignore
    }
    view Latest {
      id String @id
      @@index([id])
    }`);
  expect(report.resources.map(({ name }) => name)).toEqual(["events", "events2", "latests"]);
  expect(reasonsIn(report)).toEqual({ Old: "it has @@ignore" });
});

test("the main file of a schema in several files stands for them all", async () => {
  const folder = folderWith(HEADER);
  mkdirSync(path.join(folder, "models"));
  writeFileSync(path.join(folder, "models/user.prisma"), schemaOf(["User"]));
  const { out } = await initHere(folder, ["--dry-run", "--json", "--schema", "app.prisma"]);
  expect(JSON.parse(out).resources).toMatchObject([{ model: "User" }]);
});
